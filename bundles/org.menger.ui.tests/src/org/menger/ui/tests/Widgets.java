package org.menger.ui.tests;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.menger.ui.table.CellTable;
import org.menger.ui.table.TableModel;
import org.menger.ui.widgets.Plot;

/** Finds widgets, and reads what they show. */
final class Widgets {
  private Widgets() {}

  /** Returns a control's pixels as they are painted now. */
  static ImageData shot(Control control) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    Event event = new Event();
    event.gc = new GC(image);
    control.notifyListeners(SWT.Paint, event);
    event.gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  /** Returns the heights of a curve of the first diagram within a control. */
  static double[] curve(Control root, String name) {
    return all(root, Plot.class).findFirst().flatMap(Plot::picture).orElseThrow().curves().stream()
        .filter(curve -> curve.name().equals(name))
        .findFirst()
        .orElseThrow()
        .ys();
  }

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
