package org.menger.sparse;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.Refinement;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Multilateration;
import org.menger.refine.search.Search;
import org.menger.sparse.lobe.NeckSearch;
import org.menger.sparse.lobe.Turns;
import org.menger.sparse.start.Growth;
import org.menger.sparse.start.PivotScaling;

/**
 * Finds the layout without folds. The cheapest start comes first, and then a {@link Search} over
 * growth, {@link Folds}, other {@link Starts} and the {@link Turns} of lobes.
 */
public final class SparseEngine {
  /** Mending one fold or neck can free its neighbour, but hardly a chain of more than three. */
  private static final int MENDING_ROUNDS = 3;

  /**
   * No layout with a mirrored stretch comes within this share of a typical distance of meeting them
   * all.
   */
  private static final double CLOSE = 1e-3;

  private final Model model;
  private final Part part;
  private final Refinement refinement;
  private final Run run;
  private final Network guided;
  private final boolean star;
  private final Starts starts;
  private final BitSet unmendable = new BitSet();
  private List<int[]> lobes;
  private boolean hasGrown;

  /** The grown layout, until it has been taken as the first start. */
  private Optional<double[]> growth = Optional.empty();

  /** Prepares a search. */
  public SparseEngine(Model model, Settings settings, Run run) {
    this.model = model;
    this.run = run;
    part = model.measured();
    refinement = new Refinement(model, settings, run);
    star = part.isStar();

    guided = refinement.plain().forStart();
    starts = new Starts(refinement, guided, part, run);
  }

  /** Returns the best fit that a whole search finds. */
  public static Estimate best(Model model, Settings settings, Run run) {
    SparseEngine engine = new SparseEngine(model, settings, run);
    Estimate first = engine.fit(engine.settle(engine.firstLayout()));
    return engine.improve(first).orElse(first);
  }

  /**
   * Returns the plain distances that every start is made from, those among the anchors included.
   */
  public Network guide() {
    return guided;
  }

  /** Returns a start brought to the anchors and roughly fitted. */
  public Layout settle(double[] start) {
    return refinement.settle(start);
  }

  /**
   * Returns the first start: scaling of the shortest paths, unless anchors hold every point alone,
   * or a grown layout all but meets the distances.
   */
  public double[] firstLayout() {
    if (star) {
      return Multilateration.layout(
          refinement.plain(), model.parameters().owned(part.pointCount()));
    }
    Optional<double[]> close =
        grown()
            .filter(
                points -> new Residuals(refinement.plain(), points, Loss.SQUARES).size() < CLOSE);
    if (close.isPresent()) {
      growth = Optional.empty();
    }
    return close.orElseGet(() -> PivotScaling.layout(guided, part.dimension(), run));
  }

  /** Returns a layout that was grown point by point, if the graph is thin and allows one. */
  private Optional<double[]> grown() {
    if (!hasGrown && part.isThin()) {
      growth = Growth.layout(refinement.plain().network(), part.dimension(), 0, run);
    }
    hasGrown = true;
    return growth;
  }

  /**
   * Fits a settled layout. A large one has its folds mended first, since descent is slow on them.
   */
  public Estimate fit(Layout settled) {
    if (!refinement.isLarge()) {
      return refinement.fit(settled);
    }
    Estimate sketch = refinement.sketch(settled);
    Estimate mended = sketch;
    for (int round = 0; round < MENDING_ROUNDS; round++) {
      Optional<double[]> next = mendStrained(new Search(mended, Search.Rivals.NONE, run));
      if (next.isEmpty()) {
        break;
      }
      mended = sketch.at(next.get());
    }
    return refinement.refit(sketch, mended.points());
  }

  /** Returns a better fit than the given one, if another start leads to one. */
  public Optional<Estimate> improve(Estimate first) {
    if (star && starts.usual() == 0) {
      // Each point's only other minimum is its mirror image, which repair and the verdict try.
      return Optional.empty();
    }
    Search search = new Search(first, Search.Rivals.NONE, run);
    if (!search.residuals().exact()) {
      grown().ifPresent(points -> starts.proposeGrown(search, points));
    }
    search.run(List.of(refitting(this::mendStrained), refitting(Folds::mendCrowded), starts));
    Estimate best = search.estimate();
    if (starts.usual() > 1 && !run.stopped() && !search.residuals().exact()) {
      // The noise model was chosen before repair, on folds that may have looked like noise.
      Estimate again = refinement.fitFrom(best.points());
      best = again.loss().model() == best.loss().model() ? best : again;
    }
    return Optional.of(turnLobes(best)).filter(found -> found != first);
  }

  private Optional<double[]> mendStrained(Search search) {
    return Folds.mendStrained(search, unmendable);
  }

  /** Returns the proposer that fits the whole after some of its folds have been mended. */
  private Search.Proposer refitting(Function<Search, Optional<double[]>> mending) {
    return search ->
        mending
            .apply(search)
            .map(
                points ->
                    refinement.isLarge()
                        ? refinement.refit(search.estimate(), points)
                        : refinement.fit(search.estimate().layout().at(points)))
            .ifPresent(search::offer);
  }

  /**
   * Returns the layouts that the starts led to, the best under a loss first; none if there was one
   * start.
   */
  public List<Layout> minima(Loss loss) {
    return starts.minima(loss);
  }

  /** Necks that lie close together settle each other, so a round that gains is repeated. */
  private Estimate turnLobes(Estimate first) {
    Search search = new Search(first, Search.Rivals.NONE, run);
    List<Turns> turns = List.of(new Turns(lobes(first), refinement));
    boolean gained = true;
    for (int round = 0; round < MENDING_ROUNDS && gained; round++) {
      gained = search.run(turns);
    }
    return search.estimate();
  }

  /** Returns the lobes worth a search. They follow from the pairs, so they are found only once. */
  public List<int[]> lobes(Estimate estimate) {
    if (lobes == null) {
      lobes = NeckSearch.lobes(estimate, run);
    }
    return lobes;
  }
}
