package org.menger.ui.widgets;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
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

/**
 * An SWTChart chart in our colours, with titled axes and series thinned before they are painted.
 */
public final class Plot {
  private static final int MOST_POINTS = 2000;
  private static final double MARGIN = 0.05;

  private final Chart chart;
  private final Map<Integer, double[]> yRanges = new HashMap<>();
  private double[] xRange = emptyRange();

  /** Creates an empty chart. */
  public Plot(Composite parent) {
    chart = new Chart(parent, SWT.NONE);
    chart.getTitle().setVisible(false);
    chart.getLegend().setPosition(SWT.RIGHT);
  }

  Chart chart() {
    return chart;
  }

  /**
   * Empties the chart, and titles its axes: one below, then one on the left and perhaps the right.
   */
  public void begin(String across, String... upwards) {
    chart.suspendUpdate(true);
    Stream.of(chart.getSeriesSet().getSeries())
        .map(ISeries::getId)
        .forEach(chart.getSeriesSet()::deleteSeries);
    Arrays.stream(chart.getAxisSet().getYAxisIds())
        .filter(id -> id > 0)
        .forEach(chart.getAxisSet()::deleteYAxis);
    yRanges.clear();
    xRange = emptyRange();
    style(chart.getAxisSet().getXAxis(0), across);
    style(chart.getAxisSet().getYAxis(0), upwards[0]);
    if (upwards.length > 1) {
      IAxis right = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
      right.setPosition(IAxis.Position.Secondary);
      style(right, upwards[1]);
      right.getGrid().setStyle(LineStyle.NONE);
    }
  }

  /** Adds a line on the left (0) or right (1) axis. Points that are not finite are left out. */
  public ILineSeries<?> line(String name, double[] xs, double[] ys, int colour, int axis) {
    ILineSeries<?> series = (ILineSeries<?>) add(ISeries.SeriesType.LINE, name, xs, ys, axis);
    series.setLineColor(Theme.colour(colour));
    series.setSymbolColor(Theme.colour(colour));
    series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    series.setSymbolSize(3);
    series.setLineWidth(2);
    series.setAntialias(SWT.ON);
    return series;
  }

  /** Adds points that are not joined. */
  public void dots(String name, double[] xs, double[] ys, int colour, int size) {
    ILineSeries<?> series = line(name, xs, ys, colour, 0);
    series.setLineStyle(LineStyle.NONE);
    series.setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
    series.setSymbolSize(size);
  }

  /** Adds bars that stand on zero, at the given spacing. */
  public void bars(String name, double[] xs, double[] ys, int colour, double spacing) {
    // SWTChart cannot lay out a series of no bars.
    if (xs.length == 0) {
      return;
    }
    ((IBarSeries<?>) add(ISeries.SeriesType.BAR, name, xs, ys, 0))
        .setBarColor(Theme.colour(colour));
    include(yRanges.get(0), 0);
    Arrays.stream(xs)
        .forEach(
            x ->
                DoubleStream.of(x - spacing / 2, x + spacing / 2)
                    .forEach(edge -> include(xRange, edge)));
  }

  /** Fits the axes with a margin, and paints. */
  public void show(boolean withLegend) {
    Theme theme = Theme.of(chart.getParent());
    chart.setBackground(Theme.colour(theme.paper()));
    chart.getPlotArea().setBackground(Theme.colour(theme.paper()));
    chart.getLegend().setBackground(Theme.colour(theme.paper()));
    chart.getLegend().setForeground(Theme.colour(theme.ink()));
    chart.getLegend().setVisible(withLegend);
    fit(chart.getAxisSet().getXAxis(0), xRange);
    yRanges.forEach((axis, range) -> fit(chart.getAxisSet().getYAxis(axis), range));
    chart.suspendUpdate(false);
    chart.redraw();
  }

  private ISeries<?> add(ISeries.SeriesType type, String name, double[] xs, double[] ys, int axis) {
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
    ISeries<?> series = chart.getSeriesSet().createSeries(type, name);
    series.setYAxisId(axis);
    series.setXSeries(IntStream.of(kept).mapToDouble(index -> xs[index]).toArray());
    series.setYSeries(IntStream.of(kept).mapToDouble(index -> ys[index]).toArray());
    series.setVisibleInLegend(kept.length > 0);
    double[] yRange = yRanges.computeIfAbsent(axis, id -> emptyRange());
    for (int index : kept) {
      include(xRange, xs[index]);
      include(yRange, ys[index]);
    }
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

  private static void fit(IAxis axis, double[] range) {
    double span = range[1] - range[0];
    double margin = span > 0 ? MARGIN * span : Math.abs(range[0]) / 2;
    axis.setRange(
        span < 0 || margin == 0
            ? new Range(0, 1)
            : new Range(range[0] - margin, range[1] + margin));
  }

  private static double[] emptyRange() {
    return new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
  }

  private static void include(double[] range, double value) {
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  }
}
