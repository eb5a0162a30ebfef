package org.menger.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.menger.ui.Messages;

/**
 * A column of wrapped text, links and buttons that scrolls up and down. What it is given is never
 * taken for markup.
 */
public final class Flow {
  private static final int ALARM = 0xA31515;

  private final ScrolledComposite scroller;
  private final Composite column;

  /** Creates an empty column. */
  public Flow(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    column = Theme.unstyled(Scrolling.fill(scroller));
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(0, 8).applyTo(column);
  }

  /** Returns the colours. */
  public Theme theme() {
    return Theme.of(scroller.getParent());
  }

  /** Replaces the content by whatever an action adds to the column. */
  public void refill(Consumer<Composite> content) {
    column.setRedraw(false);
    Stream.of(column.getChildren()).forEach(Control::dispose);
    column.setBackground(Theme.colour(theme().paper()));
    content.accept(column);
    Scrolling.update(scroller);
    column.setRedraw(true);
  }

  /** Scrolls to the top. */
  public void rewind() {
    scroller.setOrigin(0, 0);
  }

  /** Adds a box of so many equal columns. */
  public Composite group(Composite parent, int columns) {
    Composite group = filling(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(8, 3)
        .applyTo(group);
    return group;
  }

  /** Adds a box with a coloured edge, on paper that has a share of that colour. */
  public Composite marked(Composite parent, int colour, double tint) {
    Composite box = group(parent, 1);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(13, 8, tint > 0 ? 8 : 1, tint > 0 ? 8 : 1)
        .spacing(0, 5)
        .applyTo(box);
    box.setBackground(Theme.colour(theme().tint(colour, tint)));
    box.addListener(
        SWT.Paint, event -> new Pen(event.gc, theme()).box(0, 0, 4, box.getSize().y, colour));
    return box;
  }

  /** Adds a paragraph, in a font and a share of the ink's strength. */
  public void text(Composite parent, String words, Font font, double strength) {
    Label label = filling(new Label(parent, SWT.WRAP));
    label.setText(Messages.literal(words));
    label.setFont(font);
    label.setForeground(Theme.colour(theme().shade(strength)));
  }

  /** Adds a line in white on dark red, which stands out in any colours and in none. */
  public void alarm(Composite parent, String words) {
    Composite bar = group(parent, 1);
    GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(bar);
    bar.setBackground(Theme.colour(ALARM));
    Label label = filling(new Label(bar, SWT.WRAP));
    label.setText(Messages.literal(words));
    label.setFont(Theme.bold());
    label.setForeground(Theme.colour(0xFFFFFF));
  }

  /** Adds a plain paragraph. */
  public void text(Composite parent, String words) {
    faint(parent, words, 1);
  }

  /** The same with a share of the ink's strength. */
  public void faint(Composite parent, String words, double strength) {
    text(parent, words, JFaceResources.getDefaultFont(), strength);
  }

  /** Adds a paragraph of links and plain words, which are those without an action. */
  public void links(Composite parent, Choice... parts) {
    Link link = filling(new Link(parent, SWT.WRAP));
    link.setForeground(Theme.colour(theme().ink()));
    link.setLinkForeground(Theme.colour(theme().accent()));
    Choice.fill(link, List.of(parts));
  }

  /** Adds buttons, in as many rows as they need. */
  public void buttons(Composite parent, List<Choice> choices) {
    if (choices.isEmpty()) {
      return;
    }
    Composite row = filling(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(row);
    choices.forEach(choice -> choice.button(row));
  }

  private static <C extends Control> C filling(C control) {
    Theme.unstyled(control).setBackground(control.getParent().getBackground());
    wrapping(60).applyTo(control);
    return control;
  }

  /** Returns the layout of a cell that takes the spare width, and asks for no more than some. */
  public static GridDataFactory wrapping(int width) {
    return GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT);
  }
}
