package org.menger.ui.views.tables;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;
import org.menger.ui.views.DocumentView;

/** A view of one table, whose rows are made in a job whenever what they come from changes. */
abstract class TableView extends DocumentView {

  /** Returns the heading to sort by at first, if any. */
  String sortedBy() {
    return "";
  }

  /** Returns all that the rows come from, besides the shown run. */
  abstract List<Object> sources(Document document);

  /** Takes what the document holds now, and returns what makes the rows of it. */
  abstract Supplier<Rows> rows(Document document);

  /** Adds whatever stands to the right of the table. */
  void addBeside(SashForm sash, VirtualTable table, Document document) {}

  @Override
  protected final Consumer<Change> build(Composite parent, Document document) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    VirtualTable table = new VirtualTable(sash, sortedBy());
    addBeside(sash, table, document);
    AtomicReference<List<Object>> listed = new AtomicReference<>(List.of());
    return change -> {
      List<Object> state = List.of(sources(document), document.shownNumber());
      if (!state.equals(listed.getAndSet(state))) {
        table.show(rows(document));
      }
      if (change == Change.SETUP) {
        table.grid().redraw();
      } else if (change == Change.SELECTION) {
        table.follow(document.selection());
      } else if (change == Change.COMMIT) {
        table.grid().commit();
      }
    };
  }
}
