package org.menger.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.menger.nmr.RestraintFit;
import org.menger.study.ensemble.RestraintList;
import org.menger.study.source.PairName;

/**
 * What is selected in all parts of a project. The selection service passes it on as the one element
 * of a structured selection.
 *
 * @param labels the points; a residue is selected by its central atom
 * @param joined whether they are the two ends of a distance
 * @param restraint the file and line, if it is an NMR restraint
 */
public record Picked(List<String> labels, boolean joined, Optional<String> restraint) {
  /** Nothing. */
  public static final Picked NONE = points(List.of());

  /** Copies the list. */
  public Picked {
    labels = List.copyOf(labels);
  }

  /** Returns some points. */
  public static Picked points(List<String> labels) {
    return new Picked(labels, false, Optional.empty());
  }

  /** Returns a pair, whose direction does not matter. */
  public static Picked pair(String one, String other) {
    return new Picked(Stream.of(one, other).sorted().toList(), true, Optional.empty());
  }

  /** Returns a restraint, by the atoms that an ensemble has nearest if there is one. */
  public static Picked of(RestraintList.Entry entry, Optional<RestraintFit> fit) {
    return new Picked(
        fit.map(RestraintFit::atoms).orElse(entry.atoms()),
        !entry.isAngle(),
        Optional.of(entry.name()).filter(name -> entry.isWritten()));
  }

  /** Returns what a selection of the workbench holds, if it is ours. */
  public static Optional<Picked> in(ISelection selection) {
    return selection instanceof IStructuredSelection elements
            && elements.getFirstElement() instanceof Picked picked
        ? Optional.of(picked)
        : Optional.empty();
  }

  /** Returns the name of the pair, which it must be. */
  public PairName asPair() {
    return new PairName(labels.get(0), labels.get(1));
  }

  /** Returns this as a selection of the workbench. */
  public ISelection asSelection() {
    return labels.isEmpty() ? StructuredSelection.EMPTY : new StructuredSelection(this);
  }
}
