package org.menger.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Content that wraps to its scroller's width and scrolls only up and down. */
public final class Scrolling {
  private Scrolling() {}

  /** Puts content into a scroller. */
  public static void wrap(ScrolledComposite scroller, Composite content) {
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> update(scroller));
  }

  /** Lays the content out again, after it has changed. */
  public static void update(ScrolledComposite scroller) {
    scroller.setMinHeight(
        scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    ((Composite) scroller.getContent()).layout(true, true);
  }
}
