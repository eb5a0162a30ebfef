package org.menger.ui.tests;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.menger.ui.table.CellTable;
import org.menger.ui.table.TableModel;

/** Finds widgets, and reads what they show. */
final class Widgets {
  private Widgets() {}

  /** Returns the cell of a table's row under a heading that begins so. */
  static String cell(CellTable grid, int row, String heading) {
    List<TableModel.Heading> headings = grid.model().headings();
    return grid.model()
        .text(
            row,
            IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).title().startsWith(heading))
                .findFirst()
                .orElseThrow());
  }

  /** Returns all that the labels and links within a control say. */
  static String words(Control root) {
    return all(root, Control.class)
        .map(
            control ->
                control instanceof Label label
                    ? label.getText()
                    : control instanceof Link link ? link.getText() : "")
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static <T extends Control> T named(Control root, Class<T> type, String name) {
    return all(root, type)
        .filter(control -> name.equals(control.getData("name")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + name + " in: " + words(root)));
  }

  static <T> Stream<T> all(Control root, Class<T> type) {
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty());
  }
}
