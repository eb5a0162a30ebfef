package org.menger.study.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.pdb.Atom;
import org.menger.structure.SecondaryStructure;
import org.menger.study.figure.ColourScale;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.study.scene.Look.Colouring.Kind;
import org.menger.study.source.Attribute;
import org.menger.text.TextFormat;

/** Gives points their colours, and tells the legend what they mean. */
final class Colours {
  private static final int MOST_CATEGORIES = 8;

  /** The colour of nucleic acids among secondary structures. */
  private static final int SAND = 0xD9C58B;

  private final Legend legend;
  private final int count;
  private IntPredicate drawn = point -> true;
  private IntFunction<String> notes = point -> "";
  private final Map<Look.Colouring, Supplier<int[]>> makers = new LinkedHashMap<>();

  Colours(Legend legend, int count) {
    this.legend = legend;
    this.count = count;
  }

  /** Offers lengths, on a scale from 0 to a round end that the given ones mostly lie within. */
  void addLengths(Kind kind, double[] values, double[] typical) {
    add(kind, () -> scaled(kind.title(), values, 0, Palette.scaleEnd(typical), legend.unit()));
  }

  /** Offers the horizontal and the vertical error bars among anchors in space, and any speed. */
  void addOfSite(Result result) {
    result
        .errorBars()
        .filter(bars -> result.isAnchored() && result.coordinates().dimension() == 3)
        .ifPresent(
            bars -> {
              double[] across =
                  values(
                      point ->
                          Math.sqrt(bars.covariance(point, 0, 0) + bars.covariance(point, 1, 1)));
              double[] upwards = values(point -> Math.sqrt(bars.covariance(point, 2, 2)));
              addLengths(Kind.HORIZONTAL, across, across);
              if (Arrays.stream(upwards).anyMatch(bar -> bar > 0)) {
                addLengths(Kind.VERTICAL, upwards, upwards);
              }
            });
    result
        .motion()
        .map(motion -> values(motion::speed))
        .ifPresent(
            speeds ->
                add(
                    Kind.SPEED,
                    () ->
                        scaled(
                            Kind.SPEED.title(),
                            speeds,
                            0,
                            Palette.scaleEnd(speeds),
                            legend.unit() + "/s")));
  }

  private double[] values(IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  void addCategories(Kind kind, IntFunction<String> category) {
    add(kind, () -> categories(category, (name, next) -> next));
  }

  void addColumn(Attribute column) {
    DoubleSummaryStatistics range =
        Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
    String none = "no value";
    IntFunction<String> text =
        point -> column.texts().get(point).isEmpty() ? none : column.texts().get(point);
    makers.put(
        new Look.Colouring(Kind.COLUMN, column.name()),
        () ->
            range.getCount() > 0
                ? scaled(column.name(), column.numbers(), range.getMin(), range.getMax(), "")
                : categories(text, (name, next) -> name.equals(none) ? Palette.GREY : next));
  }

  void addMolecule(Conformations molecule, Bodies bodies) {
    drawn = bodies::isColoured;
    Polymer polymer = molecule.polymer();
    List<Atom> atoms = molecule.atoms();
    if (molecule.folds().stream().anyMatch(fold -> fold != SecondaryStructure.OTHER)) {
      Map<String, Integer> known = new HashMap<>();
      Stream.of(SecondaryStructure.values())
          .forEach(own -> known.put(Portrait.word(own), Palette.of(own)));
      IntFunction<String> fold = atom -> structure(molecule, polymer.residueOf(atom));
      add(
          Kind.SECONDARY_STRUCTURE,
          () ->
              categories(
                  fold,
                  (name, next) ->
                      known.getOrDefault(name, name.equals("ligand") ? Palette.GREEN : SAND)));
    }
    if (polymer.size() > 1) {
      double[] places = new double[count];
      Arrays.setAll(
          places, at -> polymer.residueOf(at) < 0 ? Double.NaN : polymer.residueOf(at) + 1);
      add(Kind.SEQUENCE, () -> scaled("Residue", places, 1, polymer.size(), ""));
    }
    addCategories(Kind.CHAIN, at -> "chain " + atoms.get(at).residue().chain());
    IntFunction<String> element = atom -> atoms.get(atom).element();
    add(Kind.ELEMENT, () -> categories(element, (name, next) -> Palette.ofElement(name)));
  }

  private static String structure(Conformations molecule, int residue) {
    if (residue < 0) {
      return "ligand";
    }
    return molecule.polymer().isNucleic(residue)
        ? "nucleic acid"
        : Portrait.word(molecule.folds().get(residue));
  }

  private void add(Kind kind, Supplier<int[]> maker) {
    makers.put(new Look.Colouring(kind, ""), maker);
  }

  /** Offers all that were added, the first by default, and returns points in the chosen one. */
  Scene.Dots choose(Offer offer, Coordinates points) {
    offer.addColourings(List.copyOf(makers.keySet()));
    int[] colours = makers.get(offer.colouring()).get();
    return Scene.Dots.of(points, colours, notes);
  }

  private int[] scaled(String title, double[] values, double start, double end, String unit) {
    legend.scales().add(ColourScale.of(title, start, end, unit, Palette::scale));
    notes =
        point ->
            Double.isNaN(values[point])
                ? ""
                : title + " " + TextFormat.figure(values[point], 4) + unit;
    return Arrays.stream(values)
        .mapToInt(value -> Palette.scale((value - start) / (end > start ? end - start : 1)))
        .toArray();
  }

  /** The colour of a category follows from its name, and from the palette's next colour. */
  private int[] categories(IntFunction<String> category, ToIntBiFunction<String, Integer> colour) {
    Map<String, Integer> known = new LinkedHashMap<>();
    int[] colours = new int[count];
    Function<String, Integer> first =
        name -> colour.applyAsInt(name, Palette.category(known.size()));
    Arrays.setAll(colours, point -> known.computeIfAbsent(category.apply(point), first));
    List<String> seen =
        IntStream.range(0, count).filter(drawn).mapToObj(category).distinct().toList();
    if (seen.size() > 1) {
      seen.stream()
          .limit(MOST_CATEGORIES)
          .forEach(name -> legend.explain(true, Symbol.DISC, known.get(name), name));
      notes = category;
    }
    String more = (seen.size() - MOST_CATEGORIES) + " more; colours repeat";
    legend.explain(seen.size() > MOST_CATEGORIES, Symbol.RING, Palette.GREY, more);
    return colours;
  }
}
