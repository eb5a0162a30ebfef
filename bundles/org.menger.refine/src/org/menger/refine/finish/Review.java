package org.menger.refine.finish;

import java.util.Optional;
import org.menger.core.internal.graph.Part;
import org.menger.refine.range.Clearance;

/**
 * A caller's look at the layout once it minimizes its final objective, and before a cut-off draws
 * it away from that minimum.
 */
@FunctionalInterface
public interface Review {
  /** Takes no look. */
  Review NONE = (fitted, estimate, clearance) -> {};

  /** Examines a layout, and may improve it in place. */
  void apply(Part fitted, Estimate estimate, Optional<Clearance> clearance);
}
