package org.menger.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.cli.terminal.ProgressBar;
import org.menger.cli.terminal.Terminal;
import org.menger.pdb.formats.StructureFormat;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Export;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.job.OutputFiles;
import org.menger.study.options.Wording;
import org.menger.study.plot.Figures;
import org.menger.study.solve.SolveFiles;
import org.menger.study.solve.SolveInput;
import org.menger.study.source.Sources;

/** The flags that name a command's outputs, and the steps from a job to its written files. */
public final class OutputFlags {
  private final Map<Export, Given<Path>> flags = new EnumMap<>(Export.class);
  private final Syntax syntax;
  private Supplier<Optional<Path>> reference = Optional::empty;

  private final FigureFlags figures;

  private OutputFlags(Syntax syntax, String coordinates, boolean solve) {
    this.syntax = syntax;
    add(Export.COORDINATES, "-o, --output", coordinates);
    add(Export.REPORT, "--report", "All figures, as JSON.");
    figures = new FigureFlags(syntax, solve);
  }

  /** Declares the outputs of a solve. */
  public static OutputFlags ofSolve(Syntax syntax) {
    return new OutputFlags(syntax, "The coordinates: .csv, .geojson, .pdb, .cif or .xyz.", true)
        .add(Export.MATRIX, "--edm", "The completed matrix of distances, not squared, as CSV.");
  }

  /** Declares the outputs of an ensemble, and its reference. */
  public static OutputFlags ofEnsemble(Syntax syntax) {
    String models = "The superposed models, with each atom's spread as its B-factor: .pdb or .cif.";
    OutputFlags flags = new OutputFlags(syntax, models, false);

    String help =
        "Give the RMSD to this, and for a protein TM-score, GDT-TS and lDDT. It takes no part in anything else.";
    flags.reference = syntax.flag("--reference", "STRUCTURE", Path.class, help)::value;
    return flags;
  }

  /** Declares the outputs of a fold, which has an assignment besides. */
  public static OutputFlags ofFold(Syntax syntax) {
    return ofEnsemble(syntax)
        .add(Export.ASSIGNMENT, "--assigned", "The assigned peaks and their restraints, as NEF.");
  }

  private OutputFlags add(Export export, String names, String help) {
    flags.put(export, syntax.flag(names, "FILE", Path.class, help));
    return this;
  }

  /** Checks the outputs against the inputs, says what was read, and solves it. */
  public void run(SolveInput input, List<Path> inputs, Terminal terminal) throws IOException {
    OutputFiles.requireUsable(inputs, paths());
    figures.require(figure -> figure.suitsSolve(input.edited().isMolecule()));
    int dimension = input.job().options().dimension().orElse(1);
    files().forEach((export, file) -> SolveFiles.require(export, file, input.edited(), dimension));
    Wording.FLAGS.all(input.notes()).forEach(terminal::say);
    terminal.say(input.counts() + ".");
    flags
        .get(Export.COORDINATES)
        .value()
        .flatMap(file -> SolveFiles.lostLabels(file, input.edited()))
        .ifPresent(loss -> terminal.warn("Some points will be named X. " + loss));
    run(input.job(), Optional.of(input), terminal);
  }

  /** Checks the outputs against the inputs, and folds or judges. A given reference comes first. */
  public void run(FoldJob job, List<Path> inputs, Terminal terminal) throws IOException {
    List<Path> read = Stream.concat(inputs.stream(), reference.get().stream()).toList();
    OutputFiles.requireUsable(read, paths());
    figures.require(Figures::suitsEnsemble);
    flags.get(Export.COORDINATES).value().ifPresent(StructureFormat::required);
    FoldJob compared = job.withReference(reference.get().map(Sources::held).or(job::reference));
    if (files().containsKey(Export.ASSIGNMENT)) {
      job.requireAssignment();
    }
    run(compared, Optional.empty(), terminal);
  }

  private void run(Job job, Optional<Input> announced, Terminal terminal) throws IOException {
    Outcome outcome;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      outcome = job.run(announced, OptionalInt.empty(), bar);
    }
    outcome.summary().forEach(terminal::say);
    Wording.FLAGS.all(announced.isPresent() ? List.of() : outcome.notes()).forEach(terminal::say);
    Wording.FLAGS.notes(outcome.findings()).forEach(terminal::say);
    Wording.FLAGS.warnings(outcome.findings()).forEach(terminal::warn);
    for (Map.Entry<Export, Path> file : files().entrySet()) {
      outcome.write(file.getKey(), file.getValue());
    }
    figures.write(outcome, terminal);
    if (!paths().isEmpty()) {
      terminal.wrote(paths());
    } else if (job.kind() != Job.Kind.JUDGE) {
      terminal.say("Nothing was written; -o FILE saves the coordinates.");
    }
  }

  private List<Path> paths() {
    return Stream.concat(
            files().values().stream(), figures.files().stream().map(Map.Entry::getValue))
        .toList();
  }

  private Map<Export, Path> files() {
    Map<Export, Path> files = new EnumMap<>(Export.class);
    flags.forEach((export, flag) -> flag.value().ifPresent(file -> files.put(export, file)));
    return files;
  }
}
