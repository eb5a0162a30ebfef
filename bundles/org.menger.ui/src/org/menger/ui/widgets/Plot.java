package org.menger.ui.widgets;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;

/** An SWTChart chart in our colours, that paints a diagram, whose curves it thins first. */
public final class Plot {
  private static final int MOST_POINTS = 2000;
  private static final double MARGIN = 0.05;

  private final Chart chart;
  private final Map<IAxis, DoubleSummaryStatistics> ranges = new IdentityHashMap<>();
  private Diagram shown = Diagram.EMPTY;

  /** Creates an empty chart. */
  public Plot(Composite parent) {
    chart = new Chart(parent, SWT.NONE);
    chart.getTitle().setVisible(false);
    chart.getLegend().setPosition(SWT.RIGHT);
    Theme.onChange(parent, () -> show(shown));
    show(shown);
  }

  /** Paints a diagram in place of the last. */
  public void show(Diagram diagram) {
    shown = diagram;
    chart.suspendUpdate(true);
    Stream.of(chart.getSeriesSet().getSeries())
        .map(ISeries::getId)
        .forEach(chart.getSeriesSet()::deleteSeries);
    Arrays.stream(chart.getAxisSet().getYAxisIds())
        .filter(id -> id > 0)
        .forEach(chart.getAxisSet()::deleteYAxis);
    ranges.clear();
    style(chart.getAxisSet().getXAxis(0), diagram.across());
    style(chart.getAxisSet().getYAxis(0), diagram.upwards().get(0));
    if (diagram.upwards().size() > 1) {
      IAxis right = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
      right.setPosition(IAxis.Position.Secondary);
      style(right, diagram.upwards().get(1));
      right.getGrid().setStyle(LineStyle.NONE);
    }
    for (Curve curve : diagram.curves()) {
      if (curve.stroke() == Stroke.BARS) {
        bars(curve);
      } else {
        line(curve);
      }
    }
    finish(diagram.keyed());
  }

  private void line(Curve curve) {
    ILineSeries<?> series = (ILineSeries<?>) add(ISeries.SeriesType.LINE, curve);
    series.setLineColor(Theme.colour(curve.colour()));
    series.setLineStyle(
        switch (curve.stroke()) {
          case LINE -> LineStyle.SOLID;
          case DASHES -> LineStyle.DASH;
          default -> LineStyle.NONE;
        });
    series.setLineWidth(2);
    series.setSymbolColor(Theme.colour(curve.colour()));
    series.setSymbolType(
        curve.dot() > 0 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
    series.setSymbolSize(curve.dot());
    series.setAntialias(SWT.ON);
  }

  /** Bars stand on zero, evenly spaced. SWTChart cannot lay out a series of none. */
  private void bars(Curve curve) {
    double[] xs = curve.xs();
    if (xs.length > 0) {
      ((IBarSeries<?>) add(ISeries.SeriesType.BAR, curve))
          .setBarColor(Theme.colour(curve.colour()));
      double half = xs.length > 1 ? (xs[1] - xs[0]) / 2 : 0.5;
      include(chart.getAxisSet().getYAxis(0), 0);
      include(chart.getAxisSet().getXAxis(0), xs[0] - half, xs[xs.length - 1] + half);
    }
  }

  private void finish(boolean withLegend) {
    Theme theme = Theme.of(chart.getParent());
    chart.setBackground(Theme.colour(theme.paper()));
    chart.getPlotArea().setBackground(Theme.colour(theme.paper()));
    chart.getLegend().setBackground(Theme.colour(theme.paper()));
    chart.getLegend().setForeground(Theme.colour(theme.ink()));
    chart.getLegend().setVisible(withLegend);
    include(chart.getAxisSet().getXAxis(0));
    ranges.forEach(Plot::fit);
    chart.suspendUpdate(false);
    chart.redraw();
  }

  private ISeries<?> add(ISeries.SeriesType type, Curve curve) {
    double[] xs = curve.xs();
    double[] ys = curve.ys();
    int[] finite =
        IntStream.range(0, xs.length)
            .filter(index -> Double.isFinite(xs[index] + ys[index]))
            .toArray();
    int stride = finite.length / MOST_POINTS + 1;
    int[] kept =
        IntStream.range(0, finite.length)
            .filter(index -> index % stride == 0 || index == finite.length - 1)
            .map(index -> finite[index])
            .toArray();
    ISeries<?> series = chart.getSeriesSet().createSeries(type, curve.name());
    series.setYAxisId(curve.axis());
    double[] across = IntStream.of(kept).mapToDouble(index -> xs[index]).toArray();
    double[] upwards = IntStream.of(kept).mapToDouble(index -> ys[index]).toArray();
    series.setXSeries(across);
    series.setYSeries(upwards);
    series.setVisibleInLegend(kept.length > 0);
    include(chart.getAxisSet().getXAxis(0), across);
    include(chart.getAxisSet().getYAxis(curve.axis()), upwards);
    return series;
  }

  private void style(IAxis axis, String title) {
    Theme theme = Theme.of(chart.getParent());
    axis.getTitle().setText(title);
    axis.getTitle().setFont(JFaceResources.getDefaultFont());
    axis.getTitle().setForeground(Theme.colour(theme.ink()));
    axis.getTick().setForeground(Theme.colour(theme.shade(0.8)));
    axis.getTick()
        .setFormat(new DecimalFormat("0.#######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.getTick().setTickMarkStepHint(axis.getDirection() == IAxis.Direction.Y ? 24 : 64);
    axis.getGrid().setForeground(Theme.colour(theme.shade(0.12)));
    axis.getGrid().setStyle(LineStyle.SOLID);
  }

  private static void fit(IAxis axis, DoubleSummaryStatistics range) {
    double span = range.getMax() - range.getMin();
    double margin = span > 0 ? MARGIN * span : Math.abs(range.getMin()) / 2;
    boolean empty = span < 0 || margin == 0;
    axis.setRange(
        empty ? new Range(0, 1) : new Range(range.getMin() - margin, range.getMax() + margin));
  }

  private void include(IAxis axis, double... values) {
    Arrays.stream(values)
        .forEach(ranges.computeIfAbsent(axis, any -> new DoubleSummaryStatistics()));
  }
}
