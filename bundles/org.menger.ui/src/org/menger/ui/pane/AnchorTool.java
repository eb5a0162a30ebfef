package org.menger.ui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.study.scene.Floor;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Spot;
import org.menger.ui.Messages;
import org.menger.ui.canvas.MapTool;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Questions;

/** Places, moves and removes anchors on the map. */
record AnchorTool(Shell shell, Document document) implements MapTool {
  private static final int MOST_OFFERED = 500;

  @Override
  public String hint() {
    return words("clickPlaceAnchor");
  }

  @Override
  public boolean movesAnchors() {
    return true;
  }

  @Override
  public void drop(Floor floor, int index, Spot spot) {
    if (index >= floor.pins().size()) {
      document.edit(words("moveAnchor"), floor.moving(index, spot).annotations());
    } else {
      String label = floor.pins().get(index).label();
      document.setAnchors(words("moveAnchor"), Optional.of(floor.anchors().moving(label, spot)));
    }
  }

  @Override
  public void click(Floor floor, Spot spot, OptionalInt grabbed, double pixel) {
    grabbed.ifPresentOrElse(index -> change(floor, index), () -> add(floor, spot.rounded(pixel)));
  }

  private void add(Floor floor, Spot spot) {
    List<String> names = new ArrayList<>(List.of(words("plannedAnchor")));
    names.addAll(floor.anchors().isEditable() ? unplaced(floor) : List.of());
    Questions questions = new Questions(shell, words("placeAnchor"), words("chooseDeviceHere"));
    IntSupplier chosen = questions.choice(words("device"), names);
    List<AnchorLayout.Pin> pins = floor.pins();
    double height = pins.isEmpty() ? Double.NaN : pins.get(pins.size() - 1).height();
    Supplier<double[]> place = fields(questions, floor, spot, height);
    questions.ask(
        () -> {
          if (chosen.getAsInt() == 0) {
            plan(floor, floor.spots().size(), Optional.of(place.get()));
          } else {
            put(floor, names.get(chosen.getAsInt()), place.get());
          }
        });
  }

  private void change(Floor floor, int index) {
    Optional<AnchorLayout.Pin> pin = floor.pins().stream().skip(index).findFirst();
    String name = pin.map(AnchorLayout.Pin::label).orElse(words("plannedAnchor"));
    Questions questions = new Questions(shell, name, words("typeAnchorsPlace"));
    IntSupplier chosen = questions.choice(words("anchor"), List.of(words("keep"), words("remove")));
    double height = pin.map(AnchorLayout.Pin::height).orElse(Double.NaN);
    Supplier<double[]> place = fields(questions, floor, floor.spots().get(index), height);
    questions.ask(
        () -> {
          boolean kept = chosen.getAsInt() == 0;
          if (pin.isEmpty()) {
            plan(floor, index, kept ? Optional.of(place.get()) : Optional.empty());
          } else if (kept) {
            put(floor, name, place.get());
          } else {
            document.setAnchors(words("removeAnchor"), floor.anchors().without(name));
          }
        });
  }

  private void plan(Floor floor, int index, Optional<double[]> position) {
    Optional<Spot> spot = position.map(own -> new Spot(own[0], own[1]));
    document.edit(
        words("planAnchor"), floor.annotations().planning(index - floor.pins().size(), spot));
  }

  private void put(Floor floor, String label, double[] position) {
    Positions anchors = floor.anchors().with(label, position, OptionalDouble.empty());
    document.setAnchors(words("placeAnchorShort"), Optional.of(anchors));
  }

  private static Supplier<double[]> fields(
      Questions questions, Floor floor, Spot spot, double height) {
    Optional<Units> unit = floor.anchors().unit();
    DoubleSupplier x = questions.length("x", spot.x(), unit, false);
    DoubleSupplier y = questions.length("y", spot.y(), unit, false);
    DoubleSupplier z = questions.length(words("heightIfKnown"), height, unit, true);
    return () -> new double[] {x.getAsDouble(), y.getAsDouble(), z.getAsDouble()};
  }

  private List<String> unplaced(Floor floor) {
    Set<String> placed =
        floor.pins().stream().map(AnchorLayout.Pin::label).collect(Collectors.toSet());
    return document.loaded().stream()
        .flatMap(data -> data.devices().stream())
        .filter(name -> !placed.contains(name))
        .limit(MOST_OFFERED)
        .toList();
  }

  private static String words(String key) {
    return Messages.get("AnchorTool." + key);
  }
}
