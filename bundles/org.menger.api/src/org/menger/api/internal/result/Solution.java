package org.menger.api.internal.result;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.api.ErrorBars;
import org.menger.api.Fit;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.Problem;
import org.menger.core.StopReason;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;

/** The result of a solve, made of parts that can be saved and put together again. */
public final class Solution implements Result {
  private final Problem problem;
  private final Options options;
  private final Coordinates coordinates;
  private final Optional<Coordinates> unrefined;
  private final Verdict verdict;
  private final SolveLog account;
  private final Fit fit;

  /** Puts a result together, and computes its figures from its coordinates. */
  public Solution(
      Problem problem,
      Options options,
      Coordinates coordinates,
      Optional<Coordinates> unrefined,
      Verdict verdict,
      SolveLog account) {
    this(
        problem,
        options,
        coordinates,
        unrefined,
        verdict,
        account,
        LayoutFit.of(problem, coordinates, account.lowerBound()));
  }

  private Solution(
      Problem problem,
      Options options,
      Coordinates coordinates,
      Optional<Coordinates> unrefined,
      Verdict verdict,
      SolveLog account,
      Fit fit) {
    this.problem = problem;
    this.options = options;
    this.coordinates = coordinates;
    this.unrefined = unrefined;
    this.verdict = verdict;
    this.account = account;
    this.fit = fit;
  }

  /** Returns what the examination found. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns how the solve went. */
  public SolveLog account() {
    return account;
  }

  /** Returns this result with another account of the same lower bound. */
  public Solution with(SolveLog other) {
    return new Solution(problem, options, coordinates, unrefined, verdict, other, fit);
  }

  /** Returns this result with each part moved rigidly, error bars included. */
  public Solution moved(List<RigidMotion> byComponent) {
    Optional<Covariances> turned =
        verdict
            .covariances()
            .map(blocks -> blocks.turned(point -> byComponent.get(component(point)).rotation()));
    return new Solution(
        problem,
        options,
        moved(coordinates, byComponent),
        unrefined.map(points -> moved(points, byComponent)),
        verdict.withCovariances(turned),
        account);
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
    return account.method();
  }

  @Override
  public StopReason stopReason() {
    return account.stopReason();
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
    return unrefined.map(points -> LayoutFit.of(problem, points, lowerBound()));
  }

  @Override
  public OptionalDouble lowerBound() {
    return account.lowerBound();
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
  public List<String> ambiguous() {
    return verdict.ambiguous().stream().mapToObj(problem.labels()::get).toList();
  }

  @Override
  public PairFit pair(int pair) {
    double fitted = coordinates.distance(problem.first(pair), problem.second(pair));
    return new FittedPair(
        pair,
        problem.labels().get(problem.first(pair)),
        problem.labels().get(problem.second(pair)),
        Math.max(problem.lower(pair), Math.min(problem.upper(pair), fitted)),
        fitted,
        verdict.standardized()[pair]);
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
  public List<String> notes() {
    return account.notes();
  }

  @Override
  public List<String> warnings() {
    return account.warnings();
  }

  @Override
  public Map<Phase, Duration> times() {
    return account.times();
  }

  @Override
  public String linearAlgebra() {
    return account.linearAlgebra();
  }

  private record FittedPair(
      int index, String first, String second, double measured, double fitted, double standardized)
      implements PairFit {}
}
