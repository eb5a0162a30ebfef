package org.menger.refine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.objective.LimitTerm;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Term;
import org.menger.refine.objective.Unknowns;

/**
 * All that is fitted in one part: its points, its parameters and a list of kinds of measurement.
 * The rows are numbered through the list. Immutable.
 *
 * <p>A {@link Part} is the same seen as plain distances. Starts and moves are proposed on such a
 * view, and judged on the model. For plain distances the view is the data itself, and costs
 * nothing.
 */
public final class Model {
  private final List<Measurements> kinds;
  private final Priors priors;

  /** The rows' pairs and measured values, with what is known of the points' places. */
  private final Part measured;

  /**
   * Returns the model of some measurements among a part's points. The part's own pairs are passed
   * over.
   */
  public Model(Part places, List<Measurements> kinds, Priors priors) {
    this.kinds = kinds;
    this.priors = priors;
    Network pairs = kinds.get(0).pairs();
    for (int index = 1; index < kinds.size(); index++) {
      pairs = pairs.plus(kinds.get(index).pairs());
    }
    measured =
        new Part(
            pairs,
            places.dimension(),
            places.anchors(),
            places.limits(),
            priors.parameters().degrees());
  }

  private Model(Part plain) {
    kinds = List.of(Ranges.of(plain.network()));
    priors = Priors.NONE;
    measured = plain;
  }

  /** Returns the model of a part's distances and bounds. */
  public static Model of(Part plain) {
    return new Model(plain);
  }

  /** Returns the kinds of measurement. */
  public List<Measurements> kinds() {
    return kinds;
  }

  /** Returns what is believed beforehand. */
  public Priors priors() {
    return priors;
  }

  /** Returns the unknowns besides the coordinates. */
  public Parameters parameters() {
    return priors.parameters();
  }

  /** Returns the rows' pairs with their values as measured, which need not be distances. */
  public Part measured() {
    return measured;
  }

  /** Returns whether there are only distances and bounds, and only coordinates to fit. */
  public boolean isPlain() {
    return kinds.size() == 1 && kinds.get(0).isPlain() && priors.isEmpty();
  }

  /** Returns a layout with the given points, which are kept, and the parameters' usual values. */
  public Layout layout(double[] points) {
    return new Layout(points, parameters().means());
  }

  /** Returns distances to start from. */
  public Part rough() {
    return isPlain() ? measured : measured.with(joined(kind -> kind.rough(parameters().means())));
  }

  /**
   * Returns the distances that the rows are worth near a layout, with any rough anchors where it
   * has them.
   */
  public Part distances(Layout layout, Loss loss) {
    if (isPlain()) {
      return measured;
    }
    return new Part(
        joined(kind -> kind.distances(layout, loss)),
        measured.dimension(),
        Anchors.at(measured.anchors().points(), layout.points(), measured.dimension()),
        measured.limits(),
        measured.parameterCount()
            + kinds.stream()
                .mapToInt(kind -> Arrays.stream(kind.levels(layout)).max().orElse(0))
                .sum());
  }

  /**
   * Returns an estimate that is the same to first order, and in which the {@link
   * Measurements#levels} are parameters.
   */
  public Estimate withLevelsAsParameters(Layout layout, Loss loss) {
    List<Parameters.Parameter> all = new ArrayList<>(parameters().all());
    List<Measurements> linear = new ArrayList<>();
    for (Measurements kind : kinds) {
      int[] levels = kind.levels(layout);
      int start = all.size();
      all.addAll(
          Collections.nCopies(
              Arrays.stream(levels).max().orElse(-1) + 1,
              Parameters.Parameter.of(Role.DISPARITY, Parameters.SHARED)));
      linear.add(
          levels.length == 0
              ? kind
              : new Ranges(
                  kind.distances(layout, loss),
                  Response.NONE.plus(Arrays.stream(levels).map(level -> start + level).toArray())));
    }
    return all.size() == parameters().all().size()
        ? new Estimate(this, layout, loss)
        : new Estimate(
            new Model(measured, linear, priors.with(new Parameters(all, parameters().learned()))),
            new Layout(layout.points(), Arrays.copyOf(layout.parameters(), all.size())),
            loss);
  }

  private Network joined(Function<Measurements, Network> view) {
    return kinds.stream().map(view).reduce(Network::plus).orElseThrow();
  }

  /**
   * Returns the unknowns of layouts with so many coordinates to each point, at a size of the noise.
   */
  public Unknowns unknowns(int width, double noise) {
    return priors.unknowns(measured, width, noise);
  }

  /** Returns the cost of layouts with a given number of coordinates to each point. */
  public Objective objective(int width, Loss loss, Workers workers) {
    Unknowns unknowns = unknowns(width, loss.size());
    List<Term> terms = new ArrayList<>();
    for (Measurements kind : kinds) {
      terms.add(kind.term(unknowns, loss, workers));
    }
    if (!measured.limits().isEmpty()) {
      terms.add(LimitTerm.of(measured, width, loss.size()));
    }
    if (!priors.isEmpty()) {
      terms.add(priors.term(measured, width, loss.size()));
    }
    return new Objective(unknowns, terms);
  }

  /** Moves all that is bounded into its bounds, which a descent keeps only nearly. */
  public void clamp(Layout layout) {
    measured.limits().clamp(layout.points());
    parameters().clamp(layout.parameters());
  }

  /** Returns this with other priors on the same parameters. */
  public Model with(Parameters others) {
    return new Model(measured, kinds, priors.with(others));
  }

  /** Returns this with other values or weights for the same rows. */
  public Model with(Network values) {
    return isPlain()
        ? of(measured.with(values))
        : new Model(
            measured,
            select(
                IntStream.range(0, values.pairCount()).toArray(),
                values,
                point -> point,
                parameter -> parameter),
            priors);
  }

  /** Returns this without some rows. */
  public Model without(BitSet rows) {
    if (rows.isEmpty()) {
      return this;
    }
    Part kept = measured.without(rows);
    return isPlain()
        ? of(kept)
        : new Model(
            kept,
            select(
                IntStream.range(0, measured.network().pairCount())
                    .filter(row -> !rows.get(row))
                    .toArray(),
                kept.network(),
                point -> point,
                parameter -> parameter),
            priors);
  }

  /** Returns this with plain distances or bounds after its own rows. */
  public Model plus(Network more) {
    return isPlain()
        ? of(measured.with(measured.network().plus(more)))
        : new Model(
            measured, Stream.concat(kinds.stream(), Stream.of(Ranges.of(more))).toList(), priors);
  }

  /**
   * Some points of a model with all their rows, the rest being held where a layout has it.
   *
   * @param model those points, followed by their neighbours
   * @param layout their present layout
   * @param points the index of each point in the whole
   * @param parameters the index of each parameter in the whole
   */
  public record Piece(Model model, Layout layout, int[] points, int[] parameters) {
    /** Writes a layout of the piece into one of the whole. */
    public void place(Layout own, Layout whole) {
      Points.place(own.points(), model.measured.dimension(), points, whole.points());
      Points.place(own.parameters(), 1, parameters, whole.parameters());
    }
  }

  /** Returns the whole as a piece, at a copy of a layout. */
  public Piece whole(Layout layout) {
    return new Piece(
        this,
        layout.copy(),
        IntStream.range(0, measured.pointCount()).toArray(),
        IntStream.range(0, layout.parameters().length).toArray());
  }

  /**
   * Returns the piece that was cut from the {@link #measured} pairs. Its first points are free, and
   * so are the parameters that they own.
   */
  public Piece piece(Subnetwork cut, int freeCount, Layout layout) {
    Part region = measured.region(cut, freeCount, layout.points());
    double[] points = Points.select(layout.points(), measured.dimension(), cut.points());
    if (isPlain()) {
      return new Piece(of(region), Layout.of(points), cut.points(), new int[0]);
    }
    Map<Integer, Integer> local = new HashMap<>();
    IntStream.range(0, cut.points().length).forEach(index -> local.put(cut.points()[index], index));
    LongIndex used = new LongIndex();
    List<Measurements> rows =
        select(cut.pairs(), cut.network(), point -> local.getOrDefault(point, -1), used::numberOf);
    int[] indices = IntStream.range(0, used.size()).map(index -> (int) used.key(index)).toArray();
    List<Parameters.Parameter> own = new ArrayList<>();
    for (int index : indices) {
      Parameters.Parameter old = parameters().all().get(index);
      int owner = local.getOrDefault(old.owner(), freeCount);
      own.add(
          owner < freeCount
              ? new Parameters.Parameter(old.role(), old.mean(), old.deviation(), owner)
              : old.heldAt(layout.parameters()[index]));
    }
    return new Piece(
        new Model(region, rows, Priors.of(new Parameters(own, 0))),
        new Layout(points, Points.select(layout.parameters(), 1, indices)),
        cut.points(),
        indices);
  }

  /** Hands each kind those of the rows that are its own. */
  private List<Measurements> select(
      int[] rows, Network pairs, IntUnaryOperator point, IntUnaryOperator parameter) {
    List<Measurements> selected = new ArrayList<>();
    int end = 0;
    for (Measurements kind : kinds) {
      int from = end;
      int to = from + kind.pairs().pairCount();
      IntPredicate own = row -> row >= from && row < to;
      selected.add(
          kind.select(
              new Measurements.Selection(
                  Arrays.stream(rows).filter(own).map(row -> row - from).toArray(),
                  kinds.size() == 1 ? pairs : pairs.keepingPairs(at -> own.test(rows[at])),
                  point,
                  parameter)));
      end = to;
    }
    return selected;
  }
}
