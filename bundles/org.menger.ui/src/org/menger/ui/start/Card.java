package org.menger.ui.start;

import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.menger.text.TextFormat;
import org.menger.ui.Ids;
import org.menger.ui.Messages;
import org.menger.ui.model.Example;
import org.menger.ui.widgets.Drawing;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/** An example's picture, title and sentence, which together are a button. */
final class Card extends Canvas {
  private static final int PADDING = 10;

  private final Example example;
  private final Image picture;
  private boolean hovered;

  Card(Composite parent, Example example, Runnable action) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.example = example;
    picture =
        ResourceLocator.imageDescriptorFromBundle(
                Ids.PLUGIN, "pictures/" + TextFormat.name(example) + ".png")
            .orElseGet(ImageDescriptor::getMissingImageDescriptor)
            .createImage();
    setData("name", example.name());
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    addListener(SWT.Dispose, event -> picture.dispose());
    addListener(SWT.Paint, event -> paint(event.gc));
    for (int type : List.of(SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut)) {
      addListener(type, event -> hover(type == SWT.MouseEnter || type == SWT.FocusIn));
    }
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
            action.run();
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == SWT.SPACE) {
            action.run();
          }
        });
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    Drawing.speak(this, () -> Messages.of(example) + ". " + Messages.tip(example));
  }

  private void hover(boolean over) {
    hovered = over;
    redraw();
  }

  /** The pictures are on white in either theme. */
  private void paint(GC graphics) {
    Pen pen = new Pen(graphics, Theme.of(getParent()));
    Point size = getSize();
    int high = Math.max(1, size.y - 5 * pen.line() - PADDING);
    pen.box(0, 0, size.x, size.y, pen.theme().shade(0.03));
    pen.box(0, 0, size.x, high, 0xFFFFFF);
    Rectangle own = picture.getBounds();
    double scale = Math.min((double) size.x / own.width, (double) high / own.height);
    int width = (int) (scale * own.width);
    int height = (int) (scale * own.height);
    pen.picture(picture, (size.x - width) / 2, (high - height) / 2, width, height);
    TextLayout words = new TextLayout(getDisplay());
    String title = Messages.of(example);
    words.setText(title + "\n" + Messages.tip(example));
    words.setFont(getFont());
    words.setWidth(Math.max(1, size.x - 2 * PADDING));
    words.setStyle(
        new TextStyle(Theme.bold(), Theme.colour(pen.theme().accent()), null), 0, title.length());
    graphics.setForeground(Theme.colour(pen.theme().ink()));
    words.draw(graphics, PADDING, high + PADDING / 2);
    words.dispose();
    pen.frame(
        new Rectangle(0, 0, size.x - 1, size.y - 1),
        hovered ? pen.theme().accent() : pen.theme().shade(0.2),
        hovered ? 3 : 1);
  }
}
