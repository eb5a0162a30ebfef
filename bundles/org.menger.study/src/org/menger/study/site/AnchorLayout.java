package org.menger.study.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.KnownPositions;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.study.source.Dataset;

/**
 * A set-up's anchors as a map shows and edits them.
 *
 * @param given the anchors: the user's, or else those that the data has
 * @param unit the map's unit
 * @param map the map of the earth, if the anchors are geographic
 */
public record AnchorLayout(
    Optional<Positions> given, Optional<Units> unit, Optional<EarthMap> map) {
  /**
   * An anchor whose x and y are known.
   *
   * @param spot where it is on the map
   * @param height its z, or NaN
   */
  public record Pin(String label, Spot spot, double height) {}

  /** Returns the user's anchors, or else those that were loaded, on the map of a dataset. */
  public static AnchorLayout of(Optional<Positions> anchors, Dataset loaded, Dataset drawn) {
    Optional<Positions> own =
        loaded.problem().knownPositions().map(known -> new Positions(known, false, unitOf(loaded)));
    return new AnchorLayout(anchors.or(() -> own), unitOf(drawn), drawn.map());
  }

  private static Optional<Units> unitOf(Dataset dataset) {
    return dataset.problem().unit().flatMap(Units::named);
  }

  /**
   * Returns whether anchors can be placed on the map. A geographic one would move the map itself.
   */
  public boolean isEditable() {
    int dimension = given.map(anchors -> anchors.known().dimension()).orElse(2);
    return map.isEmpty()
        && given.filter(Positions::geographic).isEmpty()
        && dimension >= 2
        && dimension <= 3;
  }

  /** Returns the anchors that have a place on the map. */
  public List<Pin> pins() {
    Optional<Positions> lengths =
        given.flatMap(own -> own.geographic() ? map.map(earth -> earth.project(own)) : given);
    if (lengths.isEmpty() || lengths.get().known().dimension() < 2) {
      return List.of();
    }
    KnownPositions known = lengths.get().known();
    double factor = Units.factor(lengths.get().unit(), unit);
    List<Pin> pins = new ArrayList<>();
    for (int point = 0; point < known.size(); point++) {
      Spot spot = new Spot(factor * known.get(point, 0), factor * known.get(point, 1));
      double height = known.dimension() > 2 ? factor * known.get(point, 2) : Double.NaN;
      if (!Double.isNaN(spot.x() + spot.y())) {
        pins.add(new Pin(known.labels().get(point), spot, height));
      }
    }
    return pins;
  }

  /**
   * Returns those of some pins that a tag could range to at any time. That leaves out the places of
   * an anchor that moves, and any place whose sigma is above a length, which is only a hint.
   */
  public List<Pin> firm(List<Pin> pins, double roughLength) {
    Set<String> rough = new HashSet<>();
    for (int point = 0; given.isPresent() && point < given.get().size(); point++) {
      if (Units.factor(given.get().unit(), unit) * given.get().known().sigma(point, 0)
          > roughLength) {
        rough.add(given.get().labels().get(point));
      }
    }
    Function<Pin, String> device = pin -> DeviceLabels.withoutTime(pin.label);
    Map<String, List<Pin>> places = pins.stream().collect(Collectors.groupingBy(device));
    return pins.stream()
        .filter(pin -> !rough.contains(pin.label) && places.get(device.apply(pin)).size() == 1)
        .toList();
  }

  /** Returns the anchors with one moved on the map. Its height and its sigmas stay. */
  public Positions moving(String label, Spot spot) {
    return with(label, new double[] {spot.x(), spot.y()}, OptionalDouble.empty());
  }

  /**
   * Returns the anchors with one more, or with one changed.
   *
   * @param position its first coordinates, in the map's unit; NaN for one that is unknown
   * @param sigma the sigma of each of them, unless that is to stay
   */
  public Positions with(String label, double[] position, OptionalDouble sigma) {
    int before = given.map(anchors -> anchors.known().dimension()).orElse(position.length);
    int dimension = Math.max(before, position.length);
    List<String> labels = new ArrayList<>(given.map(Positions::labels).orElse(List.of()));
    int old = labels.size();
    if (!labels.contains(label)) {
      labels.add(label);
    }
    double[] values = new double[labels.size() * dimension];
    double[] sigmas = new double[values.length];
    for (int at = 0; at < values.length; at++) {
      boolean kept = at / dimension < old && at % dimension < before;
      values[at] =
          kept ? given.orElseThrow().known().get(at / dimension, at % dimension) : Double.NaN;
      sigmas[at] = kept ? given.orElseThrow().known().sigma(at / dimension, at % dimension) : 0;
    }
    Optional<Units> own = given.isPresent() ? given.get().unit() : unit.filter(Units::isLength);
    double factor = Units.factor(unit, own);
    for (int axis = 0; axis < position.length; axis++) {
      int at = labels.indexOf(label) * dimension + axis;
      values[at] = factor * position[axis];
      sigmas[at] = sigma.isPresent() ? factor * sigma.getAsDouble() : sigmas[at];
    }
    return new Positions(new KnownPositions(labels, dimension, values, sigmas), false, own)
        .withoutEmptyHeights();
  }

  /** Returns the anchors but one; nothing if that was the last. */
  public Optional<Positions> without(String label) {
    List<String> labels = given.map(Positions::labels).orElse(List.of());
    int[] rest =
        IntStream.range(0, labels.size()).filter(at -> !labels.get(at).equals(label)).toArray();
    return given
        .filter(own -> rest.length > 0)
        .map(own -> new Positions(own.known().select(rest), own.geographic(), own.unit()));
  }
}
