package org.menger.ui.views.molecule;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.job.Picked;
import org.menger.study.molecule.Portrait;
import org.menger.study.plot.Contacts;
import org.menger.study.plot.RamachandranPlot;
import org.menger.study.plot.SquarePlot;
import org.menger.ui.Preferences;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.SquareChart;

/** The views of the shown molecule: its contacts, its backbone angles and its sequence. */
public final class MoleculeView extends PictureView {

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    Function<Portrait, Consumer<Picked>> prepare = create(createHolder(parent), document::select);
    Latest preparing = new Latest(getTitle()).endingWith(parent);
    AtomicReference<Consumer<Picked>> display = new AtomicReference<>(picked -> {});
    AtomicReference<Optional<Supplier<Portrait>>> source = new AtomicReference<>(Optional.empty());
    return change -> {
      Optional<Supplier<Portrait>> molecule = document.molecule();
      if (molecule.isPresent() && !molecule.equals(source.getAndSet(molecule))) {
        preparing.request(
            () -> prepare.apply(molecule.get().get()),
            made -> {
              display.set(made);
              made.accept(document.selection());
            },
            document::announce);
      } else if (change == Change.SELECTION) {
        display.get().accept(document.selection());
      }
    };
  }

  /**
   * Creates the drawing. What this returns works a portrait out in a job, and gives what shows it
   * with a selection.
   */
  private Function<Portrait, Consumer<Picked>> create(Composite holder, Consumer<Picked> select) {
    if (view() == Views.SEQUENCE) {
      SequenceChart chart = new SequenceChart(holder, select);
      return portrait -> picked -> chart.show(portrait, picked);
    }
    SquareChart chart = new SquareChart(holder, select);
    boolean angles = view() == Views.RAMACHANDRAN;
    return portrait -> {
      SquarePlot plot =
          angles ? RamachandranPlot.of(portrait) : Contacts.of(portrait, Preferences.violation());
      return picked -> {
        chart.show(Optional.of(plot));
        chart.mark(picked);
      };
    };
  }
}
