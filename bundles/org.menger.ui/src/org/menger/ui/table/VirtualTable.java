package org.menger.ui.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.menger.study.job.Picked;
import org.menger.ui.Messages;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Choice;

/** Rows in a grid that sorts and filters them, in jobs. */
public final class VirtualTable {
  private final CellTable grid;
  private final Text filter;
  private final Label total;
  private final Latest arranging = new Latest(Messages.get("VirtualTable.sorting"));
  private final Latest finding = new Latest(Messages.get("VirtualTable.findingSelection"));
  private Supplier<Rows> source = Rows::none;
  private Rows.Arranged shown = Rows.none().arranged("", "", true, this::sort);
  private Picked selection = Picked.NONE;
  private Runnable settled = () -> {};
  private String sortedBy;
  private boolean descending = true;

  /** Creates a table, which is first sorted by the column of a title, if it has that. */
  public VirtualTable(Composite parent, String firstSortedBy) {
    sortedBy = firstSortedBy;
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(6, 4)
        .extendedMargins(0, 6, 0, 0)
        .applyTo(all);
    grid = new CellTable(all, shown);
    GridDataFactory.fillDefaults().grab(true, true).span(1, 3).applyTo(grid);
    filter = new Text(all, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Messages.get("VirtualTable.filter"));
    filter.setData("name", "Filter");
    filter.addListener(SWT.Modify, event -> show(source));
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).indent(0, 4).applyTo(filter);
    total = new Label(all, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(total);
    grid.addListener(SWT.Dispose, event -> Stream.of(arranging, finding).forEach(Latest::cancel));
  }

  /** Returns the grid. */
  public CellTable grid() {
    return grid;
  }

  /** Offers actions on the current row: all in a context menu, and the first few as links too. */
  public void offer(List<Choice> choices, int links) {
    Menu menu = new Menu(grid);
    for (Choice choice : choices) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(choice.words());
      item.addListener(SWT.Selection, event -> choice.action().ifPresent(Runnable::run));
    }
    grid.setMenu(menu);
    Link link = new Link(grid.getParent(), SWT.WRAP);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(link);
    Choice.fill(
        link,
        choices.stream().limit(links).flatMap(choice -> Stream.of(choice, Choice.BREAK)).toList());
  }

  /** Shows other rows, which are made in a job. */
  public void show(Supplier<Rows> next) {
    source = next;
    String words = filter.getText();
    String key = sortedBy;
    boolean downwards = descending;
    arranging.request(
        () -> next.get().arranged(words, key, downwards, this::sort), this::list, total::setText);
  }

  /** Goes to the row of a selection, now and whenever the rows change. */
  public void follow(Picked picked) {
    selection = picked;
    Rows.Arranged searched = shown;
    int current = grid.row();
    finding.request(() -> searched.find(picked, current), this::goTo, total::setText);
  }

  private void goTo(int place) {
    grid.select(place);
    settled.run();
  }

  /**
   * Runs a listener whenever the rows or the selection have changed, and the current row is found.
   */
  public void onRow(Runnable listener) {
    settled = listener;
  }

  /** Returns the current row as its {@link Rows} count it, or -1. */
  public int row() {
    return grid.row() < 0 ? -1 : shown.order()[grid.row()];
  }

  private void list(Rows.Arranged arranged) {
    shown = arranged;
    grid.show(arranged);
    total.setText(arranged.total());
    follow(selection);
  }

  private void sort(Rows.Field field) {
    descending = field.title().equals(sortedBy) ? !descending : field.value().isPresent();
    sortedBy = field.title();
    show(source);
  }
}
