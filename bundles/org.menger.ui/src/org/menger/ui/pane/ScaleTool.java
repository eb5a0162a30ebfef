package org.menger.ui.pane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.ui.Messages;
import org.menger.ui.canvas.MapTool;
import org.menger.ui.model.Document;
import org.menger.ui.scene.Floor;
import org.menger.ui.widgets.Questions;

/** Scales the floor plan by two clicks and the distance between them. */
final class ScaleTool implements MapTool {
  private final Shell shell;
  private final Document document;
  private final Runnable done;
  private List<Spot> marked = List.of();

  ScaleTool(Shell shell, Document document, Runnable done) {
    this.shell = shell;
    this.document = document;
    this.done = done;
  }

  @Override
  public String hint() {
    return Messages.get("ScaleTool.clickTwoPoints");
  }

  @Override
  public List<Spot> marked() {
    return marked;
  }

  @Override
  public void click(Floor floor, Spot spot, OptionalInt grabbed, double pixel) {
    marked = Stream.concat(marked.stream(), Stream.of(spot)).toList();
    if (marked.size() == 2) {
      floor
          .annotations()
          .plan()
          .ifPresent(
              plan ->
                  ask(floor, plan, plan.scaled() ? marked.get(0).rounded(pixel) : new Spot(0, 0)));
      done.run();
    }
  }

  private void ask(Floor floor, FloorPlan plan, Spot home) {
    Questions questions =
        new Questions(
            shell,
            Messages.get("ScaleTool.scaleFloorPlan"),
            Messages.get("ScaleTool.giveTrueDistance"));
    DoubleSupplier length =
        questions.length(
            Messages.get("ScaleTool.distance"), Double.NaN, floor.anchors().unit(), false);
    DoubleSupplier x = questions.length("x", home.x(), floor.anchors().unit(), false);
    DoubleSupplier y = questions.length("y", home.y(), floor.anchors().unit(), false);
    questions.ask(
        () ->
            document.edit(
                Messages.get("ScaleTool.scaleFloorPlanShort"),
                floor
                    .annotations()
                    .withPlan(
                        Optional.of(
                            plan.scaledBy(
                                marked.get(0),
                                marked.get(1),
                                length.getAsDouble(),
                                new Spot(x.getAsDouble(), y.getAsDouble()))))));
  }
}
