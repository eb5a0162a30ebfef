package org.menger.study.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.menger.api.Result;
import org.menger.study.figure.Cells;
import org.menger.study.figure.ColourScale;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Tones;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/** The measured values, the fitted ones or their differences, as a heat map shows them. */
public record Matrix(
    String title,
    List<String> labels,
    boolean signed,
    Cells cells,
    String unit,
    double start,
    double end)
    implements HeatMap.Content {
  /** Returns the map of the given values. */
  public static HeatMap measured(String title, Dataset data) {
    return new HeatMap(
        scaled(title, data, false, Cells.ofPairs(data.problem(), data::given), data.givenUnit()),
        List.of());
  }

  /** Returns the map of a run's values, or of the given ones less those. */
  public static HeatMap fitted(String title, SolveOutcome run, boolean residuals) {
    Result result = run.result();
    Cells cells =
        residuals
            ? Cells.ofPairs(
                result.problem(), pair -> result.pair(pair).measured() - result.pair(pair).fitted())
            : Cells.empty(result.coordinates().size()).filled(run.predictions());
    return new HeatMap(
        scaled(
            title,
            run.dataset(),
            residuals,
            cells,
            result.options().ordinal() ? "" : run.dataset().unit()),
        List.of());
  }

  /** A signed scale is even about zero, and reaches the largest, which is what one looks for. */
  private static Matrix scaled(
      String title, Dataset data, boolean signed, Cells cells, String unit) {
    DoubleSummaryStatistics range =
        Arrays.stream(cells.values()).filter(Double::isFinite).summaryStatistics();
    double largest = Math.max(Double.MIN_NORMAL, Math.max(range.getMax(), -range.getMin()));
    double end = range.getCount() == 0 ? 1 : largest;
    double start = signed ? -end : 0;
    if (!signed && range.getMin() < 0 && range.getMax() > range.getMin()) {
      start = range.getMin();
      end = range.getMax();
    }
    return new Matrix(title, data.problem().labels(), signed, cells, unit, start, end);
  }

  @Override
  public int colour(int cellRow, int cellColumn, Tones tones) {
    return colour((cells.get(cellRow, cellColumn) - start) / (end - start), tones);
  }

  private int colour(double share, Tones tones) {
    return signed ? Palette.diverging(2 * share - 1, tones.paper()) : Palette.scale(share);
  }

  @Override
  public Legend legend(Tones tones) {
    return new Legend(
        unit,
        List.of(),
        List.of(ColourScale.of(title, start, end, unit, share -> colour(share, tones))));
  }

  @Override
  public String name(int row) {
    return labels.get(row);
  }

  @Override
  public int rowOf(String label) {
    return labels.indexOf(label);
  }

  @Override
  public String describe(int row, int column, double value) {
    String others = cells.size() < cells.rows() ? " and their neighbours" : "";
    String words = Double.isNaN(value) ? "no value" : TextFormat.figure(value, 4) + unit;
    return labels.get(row) + " - " + labels.get(column) + others + ": " + words;
  }
}
