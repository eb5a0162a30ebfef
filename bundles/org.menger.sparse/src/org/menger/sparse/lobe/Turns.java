package org.menger.sparse.lobe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.menger.refine.Refinement;
import org.menger.refine.model.Estimate;
import org.menger.refine.search.Search;

/**
 * Proposes the layout in which each lobe hangs as its neck prefers, with the {@link Splices} around
 * the loose necks. All are carried out before the whole is fitted once. A neck knows nothing of
 * anchors or limits, so among those each is judged by itself.
 *
 * @param lobes the points of each lobe
 * @param refinement fits the whole
 */
public record Turns(List<int[]> lobes, Refinement refinement) implements Search.Proposer {
  @Override
  public void propose(Search search) {
    Estimate turned = search.estimate();
    BitSet hinges = new BitSet();
    for (int[] lobe : lobes) {
      NeckSearch neck = new NeckSearch(turned, lobe, search.context());
      Arrays.stream(neck.looseHinge()).forEach(hinges::set);
      turned = carryOut(neck.better(), turned, search);
    }
    turned =
        carryOut(Splices.near(hinges.stream().toArray(), turned, search.context()), turned, search);
    if (turned != search.estimate()) {
      search.offer(refinement.fitFrom(turned.points()));
    }
  }

  private Estimate carryOut(Optional<double[]> proposal, Estimate present, Search search) {
    if (!search.part().isTied()) {
      return proposal.map(present::at).orElse(present);
    }
    proposal.map(refinement::fitFrom).ifPresent(search::offer);
    return search.estimate();
  }
}
