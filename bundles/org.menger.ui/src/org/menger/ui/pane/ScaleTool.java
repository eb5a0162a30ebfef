package org.menger.ui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.widgets.Shell;
import org.menger.io.site.Units;
import org.menger.study.scene.Floor;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.ui.Messages;
import org.menger.ui.canvas.MapTool;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Questions;

/** Scales the floor plan by two clicks and the distance between them. */
final class ScaleTool implements MapTool {
  private final Shell shell;
  private final Document document;
  private final Runnable done;
  private final List<Spot> marked = new ArrayList<>();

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
    marked.add(spot);
    if (marked.size() == 2) {
      floor.annotations().plan().ifPresent(plan -> ask(floor, plan, pixel));
      done.run();
    }
  }

  private void ask(Floor floor, FloorPlan plan, double pixel) {
    Spot home = plan.scaled() ? marked.get(0).rounded(pixel) : new Spot(0, 0);
    Optional<Units> unit = floor.anchors().unit();
    Questions questions = new Questions(shell, words("scaleFloorPlan"), words("giveTrueDistance"));
    DoubleSupplier length = questions.length(words("distance"), Double.NaN, unit, false);
    DoubleSupplier x = questions.length("x", home.x(), unit, false);
    DoubleSupplier y = questions.length("y", home.y(), unit, false);
    questions.ask(
        () -> {
          double distance = length.getAsDouble();
          Spot first = new Spot(x.getAsDouble(), y.getAsDouble());
          FloorPlan scaled = plan.scaledBy(marked.get(0), marked.get(1), distance, first);
          document.edit(
              words("scaleFloorPlanShort"), floor.annotations().withPlan(Optional.of(scaled)));
        });
  }

  private static String words(String key) {
    return Messages.get("ScaleTool." + key);
  }
}
