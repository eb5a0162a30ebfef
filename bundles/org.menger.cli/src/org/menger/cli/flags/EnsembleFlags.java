package org.menger.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.terminal.Terminal;
import org.menger.nmr.Folding;
import org.menger.nmr.Validation;
import org.menger.pdb.formats.StructureFormat;
import org.menger.structure.Structure;
import org.menger.study.OutputFiles;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.ensemble.EnsembleReport;
import org.menger.study.ensemble.EnsembleSummary;
import org.menger.study.ensemble.SequencePlot;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;
import picocli.CommandLine.Option;

/**
 * The flags that fold and validate share, and the steps from a judged ensemble to written files.
 */
public final class EnsembleFlags {
  private final long began = System.nanoTime();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The superposed models, with each atom's spread as its B-factor: .pdb or .cif.")
  private Optional<Path> models = Optional.empty();

  @Option(names = "--report", paramLabel = "FILE", description = "All figures, as JSON.")
  private Optional<Path> report = Optional.empty();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "The figures along the sequence, as SVG.")
  private Optional<Path> plot = Optional.empty();

  @Option(
      names = "--reference",
      paramLabel = "STRUCTURE",
      description = "Give the RMSD to this. It takes no part in anything else.")
  private Optional<Path> reference = Optional.empty();

  /**
   * Refuses, before any work is done, outputs that could not be written and a reference that cannot
   * be read.
   */
  public void check(List<Path> inputs) throws IOException {
    OutputFiles.requireUsable(
        Stream.concat(inputs.stream(), reference.stream()).toList(), outputs());
    models.ifPresent(StructureFormat::required);
    reference.ifPresent(Structure::read);
  }

  private List<Path> outputs() {
    return Stream.of(models, report, plot).flatMap(Optional::stream).toList();
  }

  /** Prints the verdict and writes the files. A project's reference serves if no other is given. */
  public void finish(
      Validation validation,
      Optional<Folding> folding,
      Optional<Origin.Restrained> project,
      Terminal terminal)
      throws IOException {
    // The models are saved even if the reference turns out to be of another molecule.
    if (models.isPresent()) {
      validation.ensemble().write(models.get());
    }
    EnsembleOutcome outcome =
        new EnsembleOutcome(
            validation,
            folding,
            reference
                .map(validation::compare)
                .or(() -> project.flatMap(saved -> EnsembleOutcome.agreement(saved, validation))),
            (System.nanoTime() - began) / 1e9);
    terminal.say(EnsembleSummary.of(outcome));
    terminal.say(outcome.notes());
    validation.warnings().forEach(terminal::warn);
    if (report.isPresent()) {
      OutputFiles.write(report.get(), EnsembleReport.of(outcome));
    }
    if (plot.isPresent()) {
      OutputFiles.write(plot.get(), SequencePlot.of(outcome));
    }
    if (!outputs().isEmpty()) {
      terminal.say(
          List.of(
              "Wrote " + TextFormat.list(outputs().stream().map(Path::toString).toList()) + "."));
    } else if (folding.isPresent()) {
      terminal.say(List.of("Nothing was written; -o FILE saves the ensemble."));
    }
  }
}
