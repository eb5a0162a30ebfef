package org.menger.study.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Calibration;
import org.menger.api.Comparison;
import org.menger.api.Finding;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.Message;
import org.menger.core.StopReason;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.study.job.Export;
import org.menger.study.job.Figure;
import org.menger.study.job.Fix;
import org.menger.study.job.Html;
import org.menger.study.job.Outcome;
import org.menger.study.job.Picked;
import org.menger.study.job.Trace;
import org.menger.study.json.Json;
import org.menger.study.molecule.Portrait;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/**
 * A result, with the hand chosen if it is a molecule, beside the truth if that is known.
 *
 * @param handChosen whether the molecule's own geometry settled the mirror image
 * @param comparison the answer against the truth
 * @param trace how it converged
 */
public record SolveOutcome(
    SolveJob job,
    Dataset dataset,
    Result result,
    boolean handChosen,
    Optional<Comparison> comparison,
    Trace trace)
    implements Outcome {
  /** Sets a result beside the dataset's truth. */
  public static SolveOutcome of(
      SolveJob job, Dataset dataset, Result result, boolean handChosen, Trace trace) {
    Optional<Comparison> comparison = compare(dataset, result, result.coordinates(), handChosen);
    return new SolveOutcome(job, dataset, result, handChosen, comparison, trace);
  }

  @Override
  public List<Finding> findings() {
    return result.findings();
  }

  @Override
  public boolean isChecked() {
    return Headline.isChecked(result);
  }

  @Override
  public boolean wasStopped() {
    return result().stopReason() == StopReason.CANCELLED
        || result().stopReason() == StopReason.TIME_LIMIT;
  }

  @Override
  public List<String> summary() {
    return SolveSummary.of(this);
  }

  @Override
  public List<Message> notes() {
    return dataset.notes();
  }

  @Override
  public List<Figure> figures() {
    return SolveSummary.figures(this);
  }

  /** What the run has set aside needs no second look. */
  @Override
  public Stream<Suspect> suspects() {
    Set<Integer> aside = result.outliers().stream().map(PairFit::index).collect(Collectors.toSet());
    return result.worstPairs().stream()
        .filter(pair -> result.noiseSize().isPresent() && !aside.contains(pair.index()))
        .map(
            pair ->
                new Suspect(
                    Picked.pair(pair.first(), pair.second()),
                    TextFormat.figure(Math.abs(pair.standardized()), 2) + "\u00a0σ"));
  }

  @Override
  public Stream<Fix> fixes(Finding finding) {
    return SolveFixes.of(finding, this);
  }

  @Override
  public Optional<Supplier<Portrait>> molecule() {
    return SolvePortrait.of(dataset, result.coordinates(), comparison);
  }

  @Override
  public void describe(Json report) {
    SolveReport.describe(this, report);
  }

  @Override
  public void describe(Html page) {
    SolveReport.describe(this, page);
  }

  @Override
  public void write(Export export, Path file) throws IOException {
    SolveFiles.write(this, export, file);
  }

  /** Returns the answer before refinement against the truth. */
  public Optional<Comparison> unrefinedComparison() {
    return result
        .unrefinedCoordinates()
        .flatMap(points -> compare(dataset, result, points, handChosen));
  }

  /** Returns what was done to bring the answer and the truth together. */
  public Comparison.Superposition superposition() {
    return superposition(result, handChosen);
  }

  /** Returns what a measurement between two points would give, with any offsets and scale. */
  public CsvOutput.Entries predictions() {
    Coordinates points = result.coordinates();
    Calibration fitted = result.calibration().orElse(null);
    return fitted == null
        ? points::distance
        : (one, other) -> fitted.predicted(one, other, points.distance(one, other));
  }

  /** Returns each point's error bar, if there are any. */
  public Optional<double[]> sigmas() {
    int count = result.coordinates().size();
    return result
        .errorBars()
        .map(bars -> IntStream.range(0, count).mapToDouble(bars::sigma).toArray());
  }

  /** Returns the offset that was fitted to each device, if any was. */
  public Map<String, Calibration.Parameter> deviceOffsets() {
    return result.calibration().map(Calibration::deviceOffsets).orElse(Map.of());
  }

  /** Returns the time of the solve, in seconds. */
  public double seconds() {
    return result.times().values().stream().mapToLong(Duration::toNanos).sum() / 1e9;
  }

  private static Optional<Comparison> compare(
      Dataset dataset, Result result, Coordinates points, boolean handChosen) {
    Comparison.Superposition how = superposition(result, handChosen);
    return dataset
        .truth()
        .map(
            truth ->
                Comparison.of(
                    points,
                    scoredAxes(dataset, result) == 0 ? truth : completed(truth, points),
                    how,
                    result::isLocated));
  }

  /** Returns how many axes a track and its truth share, if one has more; otherwise 0. */
  static int scoredAxes(Dataset dataset, Result result) {
    int own = result.coordinates().dimension();
    int known = dataset.truth().map(Coordinates::dimension).orElse(own);
    return own == known || !result.isAnchored() || result.problem().tracks().isEmpty()
        ? 0
        : Math.min(own, known);
  }

  /** Returns the truth in the answer's axes. Where it has none, it agrees with the answer. */
  private static Coordinates completed(Coordinates truth, Coordinates points) {
    int[] matches = points.indicesOf(truth.labels());
    int width = points.dimension();
    double[] values = new double[truth.size() * width];
    Arrays.setAll(
        values,
        at ->
            at % width < truth.dimension()
                ? truth.get(at / width, at % width)
                : points.get(Math.max(0, matches[at / width]), at % width));
    return new Coordinates(truth.labels(), width, values);
  }

  private static Comparison.Superposition superposition(Result result, boolean handChosen) {
    if (result.isAnchored()) {
      return Comparison.Superposition.NONE;
    }
    return handChosen ? Comparison.Superposition.ROTATION : Comparison.Superposition.REFLECTION;
  }
}
