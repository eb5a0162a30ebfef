package org.menger.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.menger.study.source.PairName;
import org.menger.text.TextFormat;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;

/** A sortable, filterable table of any length, whose selection is the document's. */
public final class VirtualTable {
  /** GTK makes a record for every row even of a virtual table, so only so many are listed. */
  private static final int MOST_LISTED = 20_000;

  private final Document document;
  private final Text filter;
  private final Label total;
  private final Table table;
  private final Latest arranging = new Latest("Sorting");
  private final Latest finding = new Latest("Finding the selection");
  private Supplier<Rows> source = () -> Rows.NONE;
  private Rows rows = Rows.NONE;
  private int[] listed = new int[0];
  private String sortedBy;
  private boolean descending = true;

  private record Arranged(Rows rows, int[] order) {}

  /** Creates a table; one of pairs has a box in each row that switches the pair on or off. */
  public VirtualTable(Composite parent, Document document, boolean ofPairs, String firstSortedBy) {
    this.document = document;
    sortedBy = firstSortedBy;
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 2)
        .extendedMargins(2, 4, 2, 0)
        .applyTo(all);
    filter = new Text(all, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by label");
    filter.addListener(SWT.Modify, event -> show(source));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    total = new Label(all, SWT.NONE);
    table = new Table(all, SWT.VIRTUAL | SWT.FULL_SELECTION | (ofPairs ? SWT.CHECK : 0));
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index, ofPairs));
    table.addListener(SWT.Selection, this::picked);
    table.addListener(SWT.Dispose, event -> Stream.of(arranging, finding).forEach(Latest::cancel));
  }

  /** Shows other rows, which are made in a job. */
  public void show(Supplier<Rows> next) {
    source = next;
    String words = filter.getText();
    String key = sortedBy;
    boolean downwards = descending;
    arranging.request(
        () -> {
          Rows made = next.get();
          return new Arranged(made, made.arranged(words, key, downwards));
        },
        this::list,
        total::setText);
  }

  /** Shows the boxes again, after pairs have been switched elsewhere. */
  public void refresh() {
    table.clearAll();
  }

  /** Selects the row of the document's selection; one that is not listed is put first. */
  public void follow() {
    Set<String> wanted = Set.copyOf(document.selection());
    Rows searched = rows;
    finding.request(
        () ->
            IntStream.range(0, wanted.isEmpty() ? 0 : searched.count())
                .filter(
                    row ->
                        searched.labels().apply(row).size() == wanted.size()
                            && wanted.containsAll(searched.labels().apply(row)))
                .findFirst(),
        found -> {
          int place =
              IntStream.range(0, listed.length)
                  .filter(index -> listed[index] == found.orElse(-1))
                  .findFirst()
                  .orElse(-1);
          if (place < 0 && found.isPresent()) {
            listed = IntStream.concat(found.stream(), Arrays.stream(listed)).toArray();
            table.setItemCount(listed.length);
            table.clearAll();
            place = 0;
          }
          if (place != table.getSelectionIndex()) {
            table.setSelection(place);
          }
        },
        total::setText);
  }

  private void list(Arranged arranged) {
    List<String> titles = arranged.rows.fields().stream().map(Rows.Field::title).toList();
    rows = arranged.rows;
    listed = Arrays.copyOf(arranged.order, Math.min(MOST_LISTED, arranged.order.length));
    table.setRedraw(false);
    table.removeAll();
    if (!titles.equals(Stream.of(table.getColumns()).map(TableColumn::getText).toList())) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      rows.fields().forEach(this::addColumn);
    }
    table.setItemCount(listed.length);
    table.setSortColumn(
        titles.contains(sortedBy) ? table.getColumn(titles.indexOf(sortedBy)) : null);
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    table.setRedraw(true);
    total.setText(
        listed.length < rows.count()
            ? TextFormat.whole(listed.length) + " of " + TextFormat.whole(rows.count())
            : TextFormat.count(rows.count(), "row"));
    total.setToolTipText(
        "Sorting and filtering reach all rows; the first "
            + TextFormat.whole(MOST_LISTED)
            + " are listed");
    total.getParent().layout();
    follow();
  }

  private void addColumn(Rows.Field field) {
    TableColumn column = new TableColumn(table, field.value().isPresent() ? SWT.RIGHT : SWT.LEFT);
    column.setText(field.title());
    column.setToolTipText(field.explanation());
    GC graphics = new GC(table);
    int widest =
        IntStream.range(0, Math.min(30, rows.count()))
            .map(
                index ->
                    graphics.stringExtent(
                            field
                                .text()
                                .apply(
                                    (int)
                                        ((long) index * rows.count() / Math.min(30, rows.count()))))
                        .x)
            .max()
            .orElse(0);
    boolean boxed = table.getColumnCount() == 1 && (table.getStyle() & SWT.CHECK) != 0;
    column.setWidth(
        Math.min(
            260,
            Math.max(
                widest + (boxed ? 44 : 20),
                graphics.stringExtent(field.title()).x
                    + (field.title().equals(sortedBy) ? 36 : 20))));
    graphics.dispose();
    column.addListener(
        SWT.Selection,
        event -> {
          descending = field.title().equals(sortedBy) ? !descending : field.value().isPresent();
          sortedBy = field.title();
          show(source);
        });
  }

  private void fill(TableItem item, int index, boolean ofPairs) {
    // While GTK empties a table, it asks for rows that have gone.
    if (index >= 0 && index < listed.length) {
      item.setText(
          rows.fields().stream()
              .map(field -> field.text().apply(listed[index]))
              .toArray(String[]::new));
      if (ofPairs) {
        item.setChecked(!document.setup().excluded().contains(pairAt(index)));
      }
    }
  }

  private void picked(Event event) {
    int index = event.item instanceof TableItem item ? table.indexOf(item) : -1;
    if (index >= 0 && event.detail == SWT.CHECK) {
      document.use(pairAt(index), ((TableItem) event.item).getChecked());
    } else if (index >= 0) {
      document.select(rows.labels().apply(listed[index]).stream().sorted().toList());
    }
  }

  private PairName pairAt(int index) {
    List<String> labels = rows.labels().apply(listed[index]);
    return new PairName(labels.get(0), labels.get(1));
  }
}
