package org.menger.ui.views;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.sampling.Sampling;
import org.menger.core.internal.text.TextFormat;
import org.menger.io.Column;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import org.menger.ui.model.Document;
import org.menger.ui.model.Loaded;

/** The fields that say where the distances come from. Which they are depends on the origin. */
final class OriginFields {
  private final Form form;
  private final Document document;

  OriginFields(Form form, Document document) {
    this.form = form;
    this.document = document;
  }

  /** Adds the fields that most users need. */
  void addMain() {
    Origin origin = document.setup().origin();
    if (origin instanceof Origin.Measured) {
      form.heading("How the file was read");
      form.note(
          () -> document.loaded().map(data -> String.join(" ", data.whole().notes())).orElse(""));
      readChoice(
          "Layout",
          "How the file arranges its distances",
          ReadOptions::layout,
          ReadOptions::withLayout);
      readText(
          "Distance",
          "auto",
          "The column that holds the distance, by name or by number",
          reading -> reading.distanceColumn().orElse(""),
          (reading, text) ->
              text.isEmpty() ? reading.withoutDistanceColumn() : reading.withDistanceColumn(text));
    } else if (origin instanceof Origin.Generated) {
      form.heading("Generated points");
      form.choice(
          "Problem",
          "The paper's helix, or its sensors with 4 (snla) or 10% (snlb) anchors",
          setup -> generated(setup).generator(),
          OriginFields::withGenerator);
      form.number(
          "Points",
          "",
          "How many points, anchors included",
          setup -> OptionalDouble.of(generated(setup).count()),
          (setup, count) ->
              setup.with(
                  new Origin.Generated(
                      generated(setup).generator(),
                      (int) Form.whole(count.orElse(0)),
                      sampling(setup))));
    } else {
      addSelection();
    }
    if (origin instanceof Origin.Sampled) {
      addSampling();
    }
  }

  /** Adds the reader's rarer overrides. */
  void addRare() {
    if (document.setup().origin() instanceof Origin.Measured) {
      form.heading("More on reading");
      readChoice(
          "Delimiter",
          "What separates the cells of a row",
          ReadOptions::delimiter,
          ReadOptions::withDelimiter);
      readChoice(
          "Decimal",
          "What marks the decimals of a number",
          ReadOptions::decimal,
          ReadOptions::withDecimal);
      readChoice(
          "Header",
          "Whether the first row names the columns",
          ReadOptions::header,
          ReadOptions::withHeader);
      readChoice(
          "Zeros",
          "Whether a zero is a missing value, or two points at one place",
          ReadOptions::zeros,
          ReadOptions::withZeros);
      readText(
          "Columns",
          "auto",
          "Each column's role, such as a,b,distance,sigma. Others are lower, upper, weight and"
              + " skip",
          reading ->
              reading.columns().stream().map(TextFormat::name).collect(Collectors.joining(",")),
          (reading, text) ->
              reading.withColumns(
                  list(text).stream()
                      .map(name -> TextFormat.constant(Column.class, name))
                      .toList()));
      readText(
          "Sheet",
          "auto",
          "A workbook's sheet, by name or by number",
          reading -> reading.sheet().orElse(""),
          (reading, text) -> text.isEmpty() ? reading.withoutSheet() : reading.withSheet(text));
      form.number(
          "Skip lines",
          "0",
          "Pass over so many lines at the top",
          setup ->
              IntStream.of(reading(setup).skippedLines())
                  .filter(count -> count > 0)
                  .asDoubleStream()
                  .findFirst(),
          (setup, count) ->
              with(setup, reading(setup).withSkippedLines((int) Form.whole(count.orElse(0)))));
      form.check(
          "Distances are squared",
          "Take the root of each value",
          setup -> reading(setup).squared(),
          (setup, on) -> with(setup, reading(setup).withSquared(on)));
    }
  }

  /** Returns the words of a list with commas. */
  static List<String> list(String text) {
    return Stream.of(text.split(",")).map(String::strip).filter(word -> !word.isEmpty()).toList();
  }

  private void addSelection() {
    form.heading("Atoms");
    form.note(() -> document.loaded().map(Loaded::contents).orElse(""));
    form.number(
        "Model",
        "1",
        "Which of the file's models is taken",
        setup -> OptionalDouble.of(selection(setup).model()),
        select(
            (old, model) ->
                new Selection(
                    (int) Form.whole(model.orElse(1)),
                    old.chains(),
                    old.atoms(),
                    old.hydrogens(),
                    old.hetero())));
    form.text(
        "Chains",
        "all",
        "The chains to take, with commas between them",
        setup -> String.join(",", selection(setup).chains()),
        select(
            (old, text) ->
                new Selection(
                    old.model(), list(text), old.atoms(), old.hydrogens(), old.hetero())));
    form.choice(
        "Atoms",
        "All atoms, the backbone, or α carbons alone",
        setup -> selection(setup).atoms(),
        select(
            (Selection old, Selection.Atoms atoms) ->
                new Selection(old.model(), old.chains(), atoms, old.hydrogens(), old.hetero())));
    form.check(
        "Hydrogens",
        "Take hydrogen atoms, if the file has them",
        setup -> selection(setup).hydrogens(),
        select(
            (old, on) -> new Selection(old.model(), old.chains(), old.atoms(), on, old.hetero())));
    form.check(
        "Hetero atoms",
        "Take ligands and ions too, but never water",
        setup -> selection(setup).hetero(),
        select(
            (old, on) ->
                new Selection(old.model(), old.chains(), old.atoms(), old.hydrogens(), on)));
  }

  private void addSampling() {
    form.heading("Distances");
    form.number(
        "Radius",
        "any pair",
        "Pairs within this distance are measured, with multiplicative noise. If empty, any pair is,"
            + " with additive noise",
        setup -> sampling(setup).radius(),
        sample(
            (old, radius) -> new Sampling(radius, old.fraction(), old.noiseFactor(), old.seed())));
    form.number(
        "Fraction",
        "1",
        "The share of those pairs that is measured, up to 1",
        setup -> OptionalDouble.of(sampling(setup).fraction()),
        sample(
            (old, share) ->
                new Sampling(old.radius(), share.orElse(1), old.noiseFactor(), old.seed())));
    form.number(
        "Noise",
        "0",
        "The size of the noise that is added: 0.1 is 10%",
        setup -> OptionalDouble.of(sampling(setup).noiseFactor()),
        sample(
            (old, noise) ->
                new Sampling(old.radius(), old.fraction(), noise.orElse(0), old.seed())));
  }

  private <E extends Enum<E>> void readChoice(
      String name,
      String tooltip,
      Function<ReadOptions, E> get,
      BiFunction<ReadOptions, E, ReadOptions> set) {
    form.choice(
        name,
        tooltip,
        get.compose(OriginFields::reading),
        (setup, value) -> with(setup, set.apply(reading(setup), value)));
  }

  private void readText(
      String name,
      String hint,
      String tooltip,
      Function<ReadOptions, String> get,
      BiFunction<ReadOptions, String, ReadOptions> set) {
    form.text(
        name,
        hint,
        tooltip,
        get.compose(OriginFields::reading),
        (setup, text) -> with(setup, set.apply(reading(setup), text)));
  }

  /** The layouts differ in size, so a radius must follow them. */
  private static Setup withGenerator(Setup setup, Generator generator) {
    Sampling old = sampling(setup);
    OptionalDouble radius =
        old.radius().isPresent() ? OptionalDouble.of(generator.usualRadius()) : old.radius();
    return setup.with(
        new Origin.Generated(
            generator,
            generated(setup).count(),
            new Sampling(radius, old.fraction(), old.noiseFactor(), old.seed())));
  }

  private static <T> BiFunction<Setup, T, Setup> select(BiFunction<Selection, T, Selection> edit) {
    return (setup, value) ->
        setup.with(
            new Origin.Known(
                ((Origin.Known) setup.origin()).file(),
                edit.apply(selection(setup), value),
                sampling(setup)));
  }

  private static <T> BiFunction<Setup, T, Setup> sample(BiFunction<Sampling, T, Sampling> edit) {
    return (setup, value) ->
        setup.with(((Origin.Sampled) setup.origin()).with(edit.apply(sampling(setup), value)));
  }

  private static Setup with(Setup setup, ReadOptions reading) {
    return setup.with(new Origin.Measured(((Origin.Measured) setup.origin()).source(), reading));
  }

  private static ReadOptions reading(Setup setup) {
    return ((Origin.Measured) setup.origin()).reading();
  }

  private static Selection selection(Setup setup) {
    return ((Origin.Known) setup.origin()).selection();
  }

  private static Sampling sampling(Setup setup) {
    return ((Origin.Sampled) setup.origin()).sampling();
  }

  private static Origin.Generated generated(Setup setup) {
    return (Origin.Generated) setup.origin();
  }
}
