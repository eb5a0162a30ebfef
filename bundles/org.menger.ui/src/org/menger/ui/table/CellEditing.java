package org.menger.ui.table;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.menger.ui.model.Background;

/** The field that lies over a grid's current cell while the user types in it. */
final class CellEditing {
  private final Grid grid;
  private Optional<Runnable> ending = Optional.empty();

  CellEditing(Grid grid) {
    this.grid = grid;
  }

  /** Opens the field with the letter that was typed, or else with the cell's text. */
  void begin(Optional<String> typed) {
    finish();
    if (!grid.isEditable()) {
      return;
    }
    int row = grid.row();
    int column = grid.column();
    GridModel model = grid.model();
    String before = model.text(row, column);
    grid.select(row);
    Text field = new Text(grid, SWT.SINGLE);
    field.setText(typed.orElse(before));
    field.setBounds(grid.bounds(row, column));
    field.setSelection(typed.map(String::length).orElse(0), field.getCharCount());
    ending =
        Optional.of(
            () -> {
              String text = field.getText();
              if (field.isFocusControl()) {
                grid.forceFocus();
              }
              field.setVisible(false);
              Background.later(field::dispose);
              if (!text.equals(before)) {
                model.edit(row, column, text);
              }
            });
    field.addListener(SWT.FocusOut, event -> finish());
    field.addListener(
        SWT.Traverse,
        event -> {
          int down =
              event.detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                  ? 1
                  : event.keyCode == SWT.ARROW_UP ? -1 : 0;
          int right =
              event.detail == SWT.TRAVERSE_TAB_NEXT
                  ? 1
                  : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            field.setText(before);
          } else if (down == 0 && right == 0) {
            return;
          }
          event.detail = SWT.TRAVERSE_NONE;
          event.doit = true;
          finish();
          grid.go(row + down, column + right);
        });
    field.setFocus();
  }

  /** Closes the field, and hands on what was typed. */
  void finish() {
    Optional<Runnable> last = ending;
    ending = Optional.empty();
    last.ifPresent(Runnable::run);
  }
}
