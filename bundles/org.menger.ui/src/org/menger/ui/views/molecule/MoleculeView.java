package org.menger.ui.views.molecule;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.menger.core.Problem;
import org.menger.study.Outcome;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.molecule.Conformations;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.source.Dataset;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.model.Loaded;
import org.menger.ui.model.Picked;
import org.menger.ui.views.PictureView;

/**
 * A view of the shown molecule, whose content is worked out in a job.
 *
 * @param <T> that content
 */
abstract class MoleculeView<T> extends PictureView {
  MoleculeView(String whenEmpty) {
    super(whenEmpty);
  }

  /**
   * What a molecule's view is made from.
   *
   * @param molecule its models and residues
   * @param ensemble the figures, if it was folded or judged
   * @param outcome the result, if it was solved from distances
   * @param problem the distances, if it has those
   * @param select selects something in all parts
   */
  record Shown(
      Conformations molecule,
      Optional<EnsembleOutcome> ensemble,
      Optional<Outcome> outcome,
      Optional<Problem> problem,
      Consumer<Picked> select) {
    /** Selects one residue. */
    void pick(int residue) {
      select.accept(Picked.points(List.of(molecule.label(residue))));
    }

    /** Returns the residues that a selection touches. */
    BitSet residues(Picked picked) {
      BitSet residues = new BitSet();
      picked.labels().stream()
          .mapToInt(molecule.polymer()::find)
          .filter(residue -> residue >= 0)
          .forEach(residues::set);
      return residues;
    }
  }

  /** Works out the content. It runs in a job. */
  abstract T prepare(Shown shown);

  /** Creates the drawings, and returns what shows content and a selection in them. */
  abstract BiConsumer<T, Picked> create(Composite holder);

  @Override
  protected final Consumer<Change> build(Composite parent, Document document) {
    BiConsumer<T, Picked> display = create(createHolder(parent));
    Latest preparing = jobs(parent, getTitle());
    AtomicReference<Optional<T>> content = new AtomicReference<>(Optional.empty());
    AtomicReference<Optional<Supplier<Conformations>>> source =
        new AtomicReference<>(Optional.empty());
    Runnable show =
        () -> content.get().ifPresent(known -> display.accept(known, document.selection()));
    return change -> {
      Optional<Supplier<Conformations>> molecule = document.molecule();
      if (molecule.isPresent() && !molecule.equals(source.getAndSet(molecule))) {
        Optional<EnsembleOutcome> ensemble = document.shownFold().map(SavedFold::outcome);
        Optional<Outcome> outcome = document.shownRun().map(SavedRun::outcome);
        Optional<Problem> problem =
            outcome
                .map(Outcome::dataset)
                .or(() -> document.inputs().loaded().map(Loaded::edited))
                .map(Dataset::problem);
        preparing.request(
            () ->
                prepare(
                    new Shown(molecule.get().get(), ensemble, outcome, problem, document::select)),
            made -> {
              content.set(Optional.of(made));
              show.run();
            },
            document::announce);
      } else if (change == Change.SELECTION) {
        show.run();
      }
    };
  }
}
