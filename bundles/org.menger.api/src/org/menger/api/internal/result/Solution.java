package org.menger.api.internal.result;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Axis;
import org.menger.api.Calibration;
import org.menger.api.Comparison;
import org.menger.api.ErrorBars;
import org.menger.api.Finding;
import org.menger.api.Fit;
import org.menger.api.Motion;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.api.Severity;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.Problem;
import org.menger.core.StopReason;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.TextFormat;

/** The result of a solve, made of parts that can be saved and put together again. */
public final class Solution implements Result {
  private final Problem problem;
  private final Options options;
  private final Coordinates coordinates;
  private final Optional<Coordinates> unrefined;
  private final Verdict verdict;
  private final SolveLog log;
  private final List<Finding> findings;
  private final Targets targets;
  private final Fit fit;
  private final BitSet located;
  private final boolean anchored;

  /** Puts a result without findings together, and computes its figures from its coordinates. */
  public Solution(
      Problem problem,
      Options options,
      Coordinates coordinates,
      Optional<Coordinates> unrefined,
      Verdict verdict,
      SolveLog log) {
    this.problem = problem;
    this.options = options;
    this.coordinates = coordinates;
    this.unrefined = unrefined;
    this.verdict = verdict;
    this.log = log;
    findings = List.of();
    targets = Targets.of(problem, options, verdict.calibration(), coordinates);
    fit = fitOf(coordinates);
    int[] anchors = coordinates.indicesOf(GivenPlaces.wholeLabels(problem));
    anchored = anchors.length > 0;
    BitSet framed = new BitSet();
    framed.set(0, !anchored);
    Arrays.stream(anchors).forEach(anchor -> framed.set(component(anchor)));
    located = new BitSet();
    IntStream.range(0, problem.pointCount())
        .filter(point -> framed.get(component(point)))
        .forEach(located::set);
    problem
        .anchors()
        .ifPresent(
            exact -> Arrays.stream(coordinates.indicesOf(exact.labels())).forEach(located::clear));
  }

  private Solution(Solution same, Verdict verdict, List<Finding> findings) {
    problem = same.problem;
    options = same.options;
    coordinates = same.coordinates;
    unrefined = same.unrefined;
    this.verdict = verdict;
    log = same.log;
    targets = same.targets;
    fit = same.fit;
    located = same.located;
    anchored = same.anchored;
    this.findings = findings;
  }

  /** Returns a result with the values behind it, for saving. Only Menger makes results. */
  public static Solution behind(Result result) {
    if (result instanceof Solution solution) {
      return solution;
    }
    throw new IllegalArgumentException("This result did not come from Menger.");
  }

  /** Returns what the examination found. */
  public Verdict verdict() {
    return verdict;
  }

  /** See {@link Verdict#doubtingOnly}. */
  public Solution doubtingOnly(BitSet points) {
    return new Solution(this, verdict.doubtingOnly(points), findings);
  }

  /** Returns how the solve went. */
  public SolveLog log() {
    return log;
  }

  @Override
  public Solution withFindings(List<Finding> more) {
    return new Solution(
        this,
        verdict,
        Stream.concat(findings.stream(), more.stream())
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList());
  }

  @Override
  public Result mirrored(IntPredicate parts) {
    return moved(
        IntStream.range(0, componentCount())
            .mapToObj(part -> RigidMotion.mirrorIf(parts.test(part), coordinates.dimension()))
            .toList());
  }

  @Override
  public Result superposedOn(Coordinates target) {
    if (target.dimension() != coordinates.dimension()) {
      throw new InvalidInputException(
          "A result in "
              + TextFormat.count(coordinates.dimension(), "dimension")
              + " cannot be laid on points in "
              + target.dimension()
              + ".");
    }
    int[] inTarget = Comparison.requireSharedLabels(problem.labels(), target);
    int[] all = IntStream.range(0, inTarget.length).filter(point -> inTarget[point] >= 0).toArray();
    int[] shared =
        Arrays.stream(all).anyMatch(located::get)
            ? Arrays.stream(all).filter(located::get).toArray()
            : all;
    RigidMotion motion =
        RigidMotion.fit(
            coordinates.select(shared).toArray(),
            target.select(Arrays.stream(shared).map(point -> inTarget[point]).toArray()).toArray(),
            target.dimension(),
            false);
    return moved(Collections.nCopies(componentCount(), motion));
  }

  private Fit fitOf(Coordinates points) {
    return LayoutFit.of(
        targets,
        points,
        Certificate.holds(problem, points, verdict.components(), log.lowerBounds()));
  }

  /** Returns this result with each part moved rigidly, error bars included. */
  private Solution moved(List<RigidMotion> byComponent) {
    return new Solution(
            problem,
            options,
            moved(coordinates, byComponent),
            unrefined.map(points -> moved(points, byComponent)),
            verdict.turned(point -> byComponent.get(component(point)).rotation()),
            log)
        .withFindings(findings);
  }

  private Coordinates moved(Coordinates from, List<RigidMotion> byComponent) {
    double[] values = from.toArray();
    Buckets parts = Buckets.of(from.size(), byComponent.size(), this::component);
    for (int part = 0; part < parts.count(); part++) {
      int[] members = parts.get(part);
      Points.place(
          byComponent.get(part).apply(Points.select(values, from.dimension(), members)),
          from.dimension(),
          members,
          values);
    }
    return from.withValues(values);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Coordinates coordinates() {
    return coordinates;
  }

  @Override
  public Method method() {
    return log.method();
  }

  @Override
  public StopReason stopReason() {
    return log.stopReason();
  }

  @Override
  public Fit fit() {
    return fit;
  }

  @Override
  public Optional<Coordinates> unrefinedCoordinates() {
    return unrefined;
  }

  @Override
  public Optional<Fit> unrefinedFit() {
    return unrefined.map(this::fitOf);
  }

  @Override
  public OptionalDouble lowerBound() {
    return Arrays.stream(log.lowerBounds()).reduce(Double::sum);
  }

  @Override
  public List<Axis> axes() {
    return log.axes();
  }

  @Override
  public boolean isPrincipal() {
    return log.isSpreadOf(coordinates);
  }

  @Override
  public NoiseModel noiseModel() {
    return verdict.noiseModel();
  }

  @Override
  public OptionalDouble noiseSize() {
    return verdict.noiseSize();
  }

  @Override
  public int componentCount() {
    return Arrays.stream(verdict.components()).max().orElseThrow() + 1;
  }

  @Override
  public int component(int point) {
    return verdict.components()[point];
  }

  @Override
  public boolean isAnchored() {
    return anchored;
  }

  @Override
  public Optional<Calibration> calibration() {
    return Optional.<Calibration>of(verdict.calibration())
        .filter(fitted -> verdict.calibration().isPresent());
  }

  @Override
  public Optional<Motion> motion() {
    return verdict.motion().map(Motion.class::cast);
  }

  @Override
  public boolean isLocated(int point) {
    return located.get(Objects.checkIndex(point, problem.pointCount()));
  }

  @Override
  public boolean allFixed() {
    return verdict.ambiguous().isEmpty()
        && verdict.undecided() == 0
        && located.cardinality() + problem.anchors().map(Coordinates::size).orElse(0)
            == problem.pointCount();
  }

  @Override
  public List<PairFit> wildPairs() {
    return verdict.wildPairs().mapToObj(this::pair).toList();
  }

  @Override
  public List<String> ambiguous() {
    return verdict.ambiguous().stream().mapToObj(problem.labels()::get).toList();
  }

  @Override
  public List<Rival> rivals() {
    return verdict.rivals().stream()
        .<Rival>map(
            move -> {
              Coordinates present = coordinates.select(move.points());
              double[] positions = present.toArray();
              Vectors.add(positions, 1, move.shifts());
              return new OtherPlace(present.withValues(positions), move.odds());
            })
        .toList();
  }

  @Override
  public PairFit pair(int pair) {
    double fitted = coordinates.distance(problem.first(pair), problem.second(pair));
    return new FittedPair(
        pair,
        problem.labels().get(problem.first(pair)),
        problem.labels().get(problem.second(pair)),
        targets.of(pair, fitted),
        fitted,
        verdict.standardized()[pair],
        options.ordinal() || problem.unit().isEmpty() ? "" : " " + problem.unit().orElseThrow());
  }

  @Override
  public List<PairFit> worstPairs() {
    return Arrays.stream(verdict.worstPairs()).mapToObj(this::pair).toList();
  }

  @Override
  public List<PairFit> outliers() {
    return verdict.outliers().stream()
        .mapToObj(this::pair)
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.standardized())))
        .toList();
  }

  @Override
  public List<String> suspectPoints() {
    return Arrays.stream(verdict.suspects()).mapToObj(problem.labels()::get).toList();
  }

  @Override
  public Optional<ErrorBars> errorBars() {
    return verdict.covariances().map(ErrorBars.class::cast);
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public List<String> notes() {
    return sentences(severity -> severity == Severity.NOTE);
  }

  @Override
  public List<String> warnings() {
    return sentences(severity -> severity != Severity.NOTE);
  }

  private List<String> sentences(Predicate<Severity> wanted) {
    return findings.stream()
        .filter(finding -> wanted.test(finding.severity()))
        .map(Finding::toString)
        .toList();
  }

  @Override
  public Map<Phase, Duration> times() {
    return log.times();
  }

  @Override
  public String linearAlgebra() {
    return log.linearAlgebra();
  }

  private record OtherPlace(Coordinates positions, double odds) implements Rival {}
}
