package org.menger.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Diagram;

/** Shows a diagram. */
public final class Plot extends Pictured {
  private Diagram shown = Diagram.EMPTY;

  /** Creates empty axes. */
  public Plot(Composite parent) {
    super(parent, SWT.NONE);
  }

  /** Paints a diagram in place of the last. */
  public void show(Diagram diagram) {
    shown = diagram;
    redraw();
  }

  /** A view has little room, and the verdict beside it says what the title would. */
  @Override
  protected void draw(Pen pen, Rectangle area) {
    pen.graphics().setAntialias(SWT.ON);
    shown.titled("").paint(pen, Pen.box(area));
  }

  @Override
  public Optional<Diagram> picture() {
    return Optional.of(shown);
  }
}
