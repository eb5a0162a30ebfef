package org.menger.ui.table;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.menger.ui.model.Background;
import org.menger.ui.widgets.Drawing;

/** The field that lies over a grid's current cell while the user types in it. */
final class CellEditing {
  private final CellTable grid;
  private Optional<Runnable> ending = Optional.empty();

  CellEditing(CellTable grid) {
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
    TableModel model = grid.model();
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
          int key = event.detail == SWT.TRAVERSE_RETURN ? SWT.ARROW_DOWN : event.keyCode;
          int down = Drawing.step(key, SWT.ARROW_DOWN, SWT.ARROW_UP);
          int right = Drawing.step(event.detail, SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS);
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
