package org.menger.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Content that wraps to its scroller's width and scrolls only up and down. */
public final class Scrolling {
  private Scrolling() {}

  /** Puts empty content into a scroller, and returns it. */
  public static Composite fill(ScrolledComposite scroller) {
    Composite content = new Composite(scroller, SWT.NONE);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    followKeyboard(scroller);
    scroller.addListener(SWT.Resize, event -> update(scroller));
    return content;
  }

  /**
   * Shows the control that the keyboard moves to. SWT's own way follows any change of focus, so a
   * first click on a view would scroll to its first control, and take the clicked one from under
   * the pointer.
   */
  private static void followKeyboard(ScrolledComposite scroller) {
    Display display = scroller.getDisplay();
    Listener follower = event -> display.asyncExec(() -> showFocus(scroller));
    display.addFilter(SWT.Traverse, follower);
    scroller.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Traverse, follower));
  }

  private static void showFocus(ScrolledComposite scroller) {
    Control focus = scroller.isDisposed() ? null : scroller.getDisplay().getFocusControl();
    for (Control around = focus; around != null; around = around.getParent()) {
      if (around.getParent() == scroller && around != focus) {
        scroller.showControl(focus);
      }
    }
  }

  /** Lays the content out again, after it has changed. */
  public static void update(ScrolledComposite scroller) {
    scroller.setMinHeight(
        scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    ((Composite) scroller.getContent()).layout(true, true);
  }
}
