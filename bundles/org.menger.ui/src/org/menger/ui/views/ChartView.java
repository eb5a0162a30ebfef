package org.menger.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.menger.ui.widgets.Pictured;
import org.menger.ui.widgets.Plot;

/** A view of one or more charts side by side, which can be saved as one picture. */
abstract class ChartView extends DocumentView implements Pictured {
  private Composite row;

  ChartView(String whenEmpty) {
    super(whenEmpty);
  }

  /** Creates the charts, in a row that fills the parent or its last cell. */
  List<Plot> createPlots(Composite parent, int count) {
    row = new Composite(parent, SWT.NONE);
    row.setLayout(new FillLayout());
    if (parent.getLayout() instanceof GridLayout grid) {
      GridDataFactory.fillDefaults().grab(true, true).span(grid.numColumns, 1).applyTo(row);
    }
    return Stream.generate(() -> new Plot(row)).limit(count).toList();
  }

  @Override
  public Control picture() {
    return row;
  }

  @Override
  public void paintOn(Image image) {
    GC graphics = new GC(image);
    for (Control child : row.getChildren()) {
      Image own =
          new Image(
              row.getDisplay(), Math.max(1, child.getSize().x), Math.max(1, child.getSize().y));
      ((Chart) child).renderOffscreenImage(own);
      graphics.drawImage(own, child.getLocation().x, child.getLocation().y);
      own.dispose();
    }
    graphics.dispose();
  }
}
