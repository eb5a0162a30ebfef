package org.menger.ui.widgets;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.menger.ui.Messages;

/**
 * A canvas that paints itself in the window's theme, on the screen or on an image. It works in any
 * shell.
 */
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

  /** Paints the whole canvas. */
  public final void paint(GC graphics) {
    Theme theme = Theme.of(getParent());
    graphics.setFont(getFont());
    graphics.setBackground(Theme.colour(theme.paper()));
    graphics.fillRectangle(0, 0, getSize().x, getSize().y);
    draw(new Pen(graphics, theme), getClientArea());
  }

  /** Draws on the blank paper. */
  protected abstract void draw(Pen pen, Rectangle area);

  /** Returns the tooltip for a pixel; empty for none. */
  protected String describe(int x, int y) {
    return "";
  }

  /** Acts on a click. */
  protected void click(int x, int y) {
    setFocus();
  }

  /** Returns the height of a line of text. */
  protected final int lineHeight() {
    GC graphics = new GC(this);
    try {
      return graphics.getFontMetrics().getHeight();
    } finally {
      graphics.dispose();
    }
  }
}
