package org.menger.ui.pane;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IMemento;
import org.menger.study.molecule.ResidueRange;
import org.menger.study.scene.Look;

/**
 * How the user has chosen to see a project, which its tab keeps over a restart.
 *
 * @param pose the camera's, or nothing if the user has not moved it
 */
public record Viewpoint(Look look, double[] pose) {

  /** Nothing has been chosen. */
  public static final Viewpoint FIRST = new Viewpoint(Look.FIRST, new double[0]);

  /** Reads what {@link #write} wrote. A choice that no longer exists is passed over. */
  public static Viewpoint read(IMemento state) {
    Map<Look.Layer, Boolean> layers = new HashMap<>();
    for (Look.Layer layer : Look.Layer.values()) {
      Optional.ofNullable(state.getBoolean(layer.name())).ifPresent(on -> layers.put(layer, on));
    }
    Look look =
        new Look(
            constant(state, "colouring", Look.Colouring.Kind.values())
                .map(kind -> new Look.Colouring(kind, state.getString("column"))),
            constant(state, "style", Look.Style.values()),
            Map.copyOf(layers),
            0,
            ResidueRange.parse(Objects.toString(state.getString("hidden"), "")),
            Objects.toString(state.getString("overlay"), ""));
    Stream<IMemento> pose = Stream.of(state.getChildren("pose"));
    return new Viewpoint(
        look, pose.map(IMemento::getID).mapToDouble(Double::parseDouble).toArray());
  }

  /** Writes it into the workbench's state. */
  public void write(IMemento state) {
    look.colouring().ifPresent(own -> state.putString("colouring", own.kind().name()));
    look.colouring().ifPresent(own -> state.putString("column", own.column()));
    look.style().ifPresent(own -> state.putString("style", own.name()));
    state.putString("hidden", ResidueRange.text(look.hidden()));
    state.putString("overlay", look.overlay());
    look.layers().forEach((layer, on) -> state.putBoolean(layer.name(), on));
    Arrays.stream(pose).forEach(value -> state.createChild("pose", Double.toString(value)));
  }

  private static <E extends Enum<E>> Optional<E> constant(IMemento state, String key, E[] all) {
    return Stream.of(all).filter(each -> each.name().equals(state.getString(key))).findFirst();
  }
}
