package org.menger.ui.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.menger.ui.widgets.Drawing;
import org.menger.ui.widgets.Pictured;

/** A view of one or more charts or drawings, which can be saved as one picture. */
public abstract class PictureView extends DocumentView implements Pictured {
  private Composite holder;

  /** Creates what holds the pictures side by side. It fills the parent or its last cell. */
  protected final Composite createHolder(Composite parent) {
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    }
    return holder;
  }

  @Override
  public Control picture() {
    return holder == null || holder.isDisposed() ? getSite().getShell() : holder;
  }

  @Override
  public void paint(GC graphics) {
    for (Control child :
        holder == null || holder.isDisposed() ? new Control[0] : holder.getChildren()) {
      Image own =
          new Image(
              child.getDisplay(), Math.max(1, child.getSize().x), Math.max(1, child.getSize().y));
      if (child instanceof Chart chart) {
        chart.renderOffscreenImage(own);
      } else if (child instanceof Drawing drawing) {
        GC inner = new GC(own);
        drawing.paint(inner);
        inner.dispose();
      }
      graphics.drawImage(own, child.getLocation().x, child.getLocation().y);
      own.dispose();
    }
  }
}
