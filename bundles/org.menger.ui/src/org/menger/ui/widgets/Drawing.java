package org.menger.ui.widgets;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.menger.ui.Messages;

/** A canvas that paints itself in the window's theme. It works in any shell. */
public abstract class Drawing extends Canvas {
  /** Creates the canvas, with any further styles. */
  protected Drawing(Composite parent, int style) {
    super(parent, style | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseMove,
        event -> {
          String note = Messages.literal(describe(event.x, event.y));
          if (!note.equals(Objects.toString(getToolTipText(), ""))) {
            setToolTipText(note.isEmpty() ? null : note);
          }
        });
    addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            click(event.x, event.y);
          }
        });
  }

  private void paint(GC graphics) {
    Theme theme = Theme.of(getParent());
    graphics.setFont(getFont());
    graphics.setBackground(Theme.colour(theme.paper()));
    graphics.fillRectangle(0, 0, getSize().x, getSize().y);
    draw(new Pen(graphics, theme), getClientArea());
  }

  /** Draws on the blank paper. */
  protected abstract void draw(Pen pen, Rectangle area);

  /** Returns the tooltip for a pixel; empty for none. */
  protected abstract String describe(int x, int y);

  /** Acts on a click. */
  protected abstract void click(int x, int y);

  /** Returns the height of a line of text. */
  protected final int lineHeight() {
    return Pen.measure(this, Pen::line);
  }

  /** Keeps the arrows and Enter for a control, so that only Tab leaves it. */
  public static void keepKeys(Control control) {
    control.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Returns 1 if a key is the one that goes forwards, -1 if the one that goes back, and else 0. */
  public static int step(int key, int forwards, int back) {
    return (key == forwards ? 1 : 0) - (key == back ? 1 : 0);
  }

  /** Sets a scroll bar as near as it can to a first item, of so many of which some are in sight. */
  protected static void scroll(ScrollBar bar, int first, int all, int inSight, int step) {
    bar.setValues(
        Math.max(0, Math.min(first, all - inSight)),
        0,
        Math.max(all, inSight),
        inSight,
        step,
        inSight);
  }

  /** Gives a control the words that a screen reader says for it. */
  public static void speak(Control control, Supplier<String> words) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = words.get()));
  }
}
