package org.menger.ui.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A view of one or more charts or drawings. */
public abstract class PictureView extends DocumentView {

  /** Creates what holds the pictures side by side. It fills the parent or its last cell. */
  protected final Composite createHolder(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    }
    return holder;
  }
}
