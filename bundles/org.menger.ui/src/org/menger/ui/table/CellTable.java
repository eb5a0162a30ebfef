package org.menger.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Drawing;
import org.menger.ui.widgets.Pen;

/**
 * A table of any length, whose cells can be edited in place. GTK's own keeps a record for every
 * row, even if it is virtual.
 */
public final class CellTable extends Drawing {
  private final CellLayout columns = new CellLayout(this);
  private final CellEditing editing = new CellEditing(this);
  private TableModel model;
  private int row = -1;
  private int column;

  /** Creates the table. */
  public CellTable(Composite parent, TableModel first) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    for (ScrollBar bar : List.of(getVerticalBar(), getHorizontalBar())) {
      bar.addListener(SWT.Selection, event -> editing.finish());
      bar.addListener(SWT.Selection, event -> redraw());
    }
    addListener(SWT.Resize, event -> fitBars());
    addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.y >= columns.rowHeight() && !columns.isOnBox(event.x)) {
            editing.begin(Optional.empty());
          }
        });
    // A context menu is about the row under the pointer.
    addListener(
        SWT.MouseDown,
        event -> {
          boolean onRow = event.y >= columns.rowHeight() && rowAt(event.y) < model.rowCount();
          if (event.button == 3 && onRow) {
            go(rowAt(event.y), column);
          }
        });
    addListener(SWT.KeyDown, this::key);
    keepKeys(this);
    IntStream.of(SWT.FocusIn, SWT.FocusOut).forEach(type -> addListener(type, event -> redraw()));
    speak(this, () -> row < 0 ? "" : rowText(", "));
    show(first);
  }

  /** Shows other content, at the same place. */
  public void show(TableModel next) {
    model = next;
    row = Math.min(row, next.rowCount() - 1);
    column = Math.max(0, Math.min(column, next.headings().size() - 1));
    columns.measure();
    fitBars();
    redraw();
  }

  /** Returns what is shown. */
  public TableModel model() {
    return model;
  }

  /** Returns the current row, or -1. */
  public int row() {
    return row;
  }

  /** Returns the current column. */
  public int column() {
    return column;
  }

  /** Returns where a cell is, as the table is scrolled now. */
  public Rectangle bounds(int cellRow, int cellColumn) {
    return columns.bounds(cellRow, cellColumn);
  }

  /**
   * Makes a row the current one and brings it into sight, without telling the model. It may be -1.
   */
  public void select(int wanted) {
    row = wanted;
    ScrollBar bar = getVerticalBar();
    if (row >= 0) {
      bar.setSelection(Math.max(Math.min(bar.getSelection(), row), row - rowsInSight() + 1));
    }
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    redraw();
  }

  /** Copies the current row. The workbench's Copy finds this method by its name. */
  public void copy() {
    if (row >= 0) {
      Dialogs.copy(getDisplay(), rowText("\t") + "\n");
    }
  }

  /** Pastes at the current cell. The workbench's Paste finds this method by its name. */
  public void paste() {
    Clipboard clipboard = new Clipboard(getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (content instanceof String text && isEditable()) {
      model.edit(row, column, text);
    }
  }

  /** Opens the current row's cell in a column for typing. */
  public void edit(int wantedColumn) {
    go(row, wantedColumn);
    editing.begin(Optional.empty());
  }

  /** Takes in a cell that is still being typed. */
  public void commit() {
    editing.finish();
  }

  boolean isEditable() {
    return row >= 0 && model.isEditable(column);
  }

  /** Goes to the cell nearest to a wanted one, as the user does. */
  public void go(int wantedRow, int wantedColumn) {
    if (model.rowCount() > 0) {
      column = Math.max(0, Math.min(model.headings().size() - 1, wantedColumn));
      select(Math.max(0, Math.min(model.rowCount() - 1, wantedRow)));
      Rectangle cell = bounds(row, column);
      ScrollBar bar = getHorizontalBar();
      if (cell.width < getClientArea().width) {
        bar.setSelection(
            bar.getSelection()
                + Math.min(cell.x, Math.max(0, cell.x + cell.width - getClientArea().width)));
      }
      model.pick(row);
    }
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    columns.paint(pen, area);
  }

  @Override
  protected String describe(int x, int y) {
    return y < columns.rowHeight() && columns.columnAt(x) >= 0
        ? model.headings().get(columns.columnAt(x)).explanation()
        : "";
  }

  @Override
  protected void click(int x, int y) {
    editing.finish();
    forceFocus();
    int clicked = rowAt(y);
    if (y < columns.rowHeight()) {
      if (columns.columnAt(x) >= 0) {
        model.sort(columns.columnAt(x));
      }
    } else if (clicked < model.rowCount()) {
      go(clicked, columns.columnAt(x) < 0 ? column : columns.columnAt(x));
      if (columns.isOnBox(x)) {
        toggle();
      }
    }
  }

  private int rowAt(int y) {
    return getVerticalBar().getSelection() + y / columns.rowHeight() - 1;
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_UP -> go(row - 1, column);
      case SWT.ARROW_DOWN -> go(row + 1, column);
      case SWT.ARROW_LEFT -> go(row, column - 1);
      case SWT.ARROW_RIGHT -> go(row, column + 1);
      case SWT.PAGE_UP -> go(row - rowsInSight(), column);
      case SWT.PAGE_DOWN -> go(row + rowsInSight(), column);
      case SWT.HOME -> go(0, column);
      case SWT.END -> go(Integer.MAX_VALUE, column);
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> editing.begin(Optional.empty());
      case SWT.SPACE -> toggle();
      case SWT.DEL, SWT.BS -> {
        if (isEditable()) {
          model.edit(row, column, "");
        } else if (row >= 0) {
          model.delete(row);
        }
      }
      default -> {
        if (event.character > ' ' && (event.stateMask & SWT.MOD1) == 0) {
          editing.begin(Optional.of(String.valueOf(event.character)));
        }
      }
    }
    // The scroll bars would act on the arrows too.
    event.doit = false;
  }

  private void toggle() {
    if (row >= 0) {
      model.box(row).ifPresent(ticked -> model.tick(row, !ticked));
    }
  }

  private String rowText(String separator) {
    return IntStream.range(0, model.headings().size())
        .mapToObj(index -> model.text(row, index))
        .collect(Collectors.joining(separator));
  }

  private int rowsInSight() {
    return Math.max(1, getClientArea().height / columns.rowHeight() - 1);
  }

  private void fitBars() {
    ScrollBar across = getHorizontalBar();
    int width = Math.max(1, getClientArea().width);
    scroll(getVerticalBar(), getVerticalBar().getSelection(), model.rowCount(), rowsInSight(), 1);
    scroll(across, across.getSelection(), columns.width(), width, columns.rowHeight());
  }
}
