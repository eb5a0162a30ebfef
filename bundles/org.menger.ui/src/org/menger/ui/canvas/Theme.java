package org.menger.ui.canvas;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.menger.study.picture.Palette;

/**
 * The canvas's and the charts' own colours, which follow a light or a dark window.
 *
 * @param paper the background
 * @param ink text and outlines
 */
public record Theme(int paper, int ink) {
  /** Returns the theme that suits a control's background. */
  public static Theme of(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5
        ? new Theme(0x1E1F22, 0xDDDDDD)
        : new Theme(0xFFFFFF, 0x222222);
  }

  /**
   * Runs an action whenever a control turns from light to dark or back. Eclipse styles a control
   * only after it is built, and a desktop may switch at any time.
   */
  public static void onChange(Control control, Runnable action) {
    AtomicReference<Theme> last = new AtomicReference<>(of(control));
    control.addListener(
        SWT.Paint,
        event -> {
          if (!last.getAndSet(of(control)).equals(of(control))) {
            event.display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    action.run();
                  }
                });
          }
        });
  }

  /** Returns a colour of SWT's, which needs no disposal. */
  public static Color colour(int value) {
    return new Color(value >> 16 & 0xff, value >> 8 & 0xff, value & 0xff);
  }

  /** Returns a share of the way from paper to ink. */
  public int shade(double share) {
    return Palette.blend(paper, ink, share);
  }
}
