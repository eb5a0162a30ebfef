package org.menger.ui.widgets;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.menger.study.figure.Paper;
import org.menger.study.figure.Tones;
import org.menger.ui.Ids;

/**
 * The canvas's and the charts' own colours, which follow a light or a dark window.
 *
 * @param paper the background
 * @param ink text and outlines
 */
public record Theme(int paper, int ink) implements Tones {
  /** Returns the theme that suits a control's background. */
  public static Theme of(Control control) {
    Paper paper = control.getBackground().getRGB().getHSB()[2] < 0.5 ? Paper.DARK : Paper.WHITE;
    return new Theme(paper.paper(), paper.ink());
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

  /** Keeps Eclipse's style sheet off a control whose colours are our own, and returns it. */
  public static <C extends Control> C unstyled(C control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    return control;
  }

  /** Returns the default font in bold. */
  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  /** Returns the default font so many times as large. The workbench keeps it. */
  public static Font font(double factor, int style) {
    String name = Ids.PLUGIN + ".font." + factor + "." + style;
    if (!JFaceResources.getFontRegistry().hasValueFor(name)) {
      FontDescriptor plain = JFaceResources.getDefaultFontDescriptor();
      int height = (int) Math.round(factor * plain.getFontData()[0].getHeight());
      JFaceResources.getFontRegistry()
          .put(name, plain.setHeight(height).setStyle(style).getFontData());
    }
    return JFaceResources.getFont(name);
  }
}
