package org.menger.ui.pane;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.Sheet;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.table.CellTable;
import org.menger.ui.table.TableModel;
import org.menger.ui.widgets.Flow;

/**
 * The cells of a typed problem, and how they were read. Its first column numbers the rows as the
 * reader does.
 */
public final class SheetPane implements TableModel {
  private static final int SPARE_ROWS = 30;
  private static final int SPARE_COLUMNS = 8;

  private final Document document;
  private final CellTable grid;
  private final Label reading;
  private Sheet sheet = Sheet.EMPTY;
  private Optional<Origin> origin = Optional.empty();
  private List<Heading> headings = columns(Sheet.EMPTY);

  /** Creates the pane, before whatever else the parent has. */
  public SheetPane(Composite parent, Document document) {
    this.document = document;
    Composite pane = new Composite(parent, SWT.NONE);
    pane.moveAbove(null);
    GridLayoutFactory.fillDefaults().applyTo(pane);
    grid = new CellTable(pane, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    reading = new Label(pane, SWT.WRAP);
    Flow.wrapping(100).indent(6, 0).applyTo(reading);
    document.listen(grid, this::changed);
    changed(Change.SETUP);
    grid.go(0, 1);
  }

  /** Gives the cells the keyboard. */
  public void setFocus() {
    grid.forceFocus();
  }

  @Override
  public int rowCount() {
    return sheet.rows().size() + SPARE_ROWS;
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public String text(int row, int column) {
    return column == 0 ? Integer.toString(row + 1) : sheet.cell(row, column - 1);
  }

  @Override
  public boolean isEditable(int column) {
    return column > 0;
  }

  @Override
  public void edit(int row, int column, String text) {
    Sheet next = sheet.pasted(row, column - 1, text);
    if (!next.equals(sheet)) {
      SolveJob setup = document.distances().with(next);
      origin = Optional.of(setup.origin());
      show(next);
      document.edit(Messages.get("SheetPane.editCells"), setup);
    }
  }

  private void changed(Change change) {
    if (change == Change.COMMIT) {
      grid.commit();
    }
    if (change == Change.SETUP
        && document.distances().origin() instanceof Origin.Measured measured
        && !origin.equals(Optional.of(measured))) {
      origin = Optional.of(measured);
      show(measured.sheet().orElse(Sheet.EMPTY));
    }
    if (change == Change.SETUP || change == Change.DATA) {
      Optional<Dataset> read = document.dataset().filter(data -> document.failure().isEmpty());
      String news = read.map(data -> data.counts() + ".").orElse(document.failure());
      String invitation = Messages.get("SheetPane.pasteCellsFrom");
      reading.setText(Messages.literal(sheet.rows().isEmpty() ? invitation : news));
      reading.getParent().layout();
    }
  }

  private void show(Sheet next) {
    sheet = next;
    headings = columns(next);
    grid.show(this);
  }

  private static List<Heading> columns(Sheet sheet) {
    return IntStream.rangeClosed(0, sheet.width() + SPARE_COLUMNS)
        .mapToObj(
            column -> new Heading(column == 0 ? "" : Integer.toString(column), "", column == 0))
        .toList();
  }
}
