package org.menger.ui.views.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Result;
import org.menger.study.figure.Cells;
import org.menger.study.figure.Palette;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.ColourScale;
import org.menger.ui.widgets.HeatMap;
import org.menger.ui.widgets.Theme;

/** A heat map of the measured values, the fitted ones or their differences. */
public final class MatrixView extends PictureView {
  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    Composite all = new Composite(parent, SWT.NONE);
    Cells.Kind[] kinds = Cells.Kind.values();
    GridLayoutFactory.fillDefaults()
        .numColumns(kinds.length)
        .extendedMargins(4, 0, 2, 0)
        .spacing(8, 0)
        .applyTo(all);
    List<Button> buttons = Stream.of(kinds).map(kind -> new Button(all, SWT.RADIO)).toList();
    buttons.get(0).setSelection(true);
    HeatMap map = new HeatMap(createHolder(all), document::select);
    ((GridData) map.getParent().getLayoutData()).horizontalSpan = kinds.length;
    Latest filling = new Latest(Messages.get("MatrixView.fillingMatrix")).endingWith(parent);
    Runnable fill =
        () -> {
          Cells.Kind chosen = Cells.Kind.MEASURED;
          for (Cells.Kind kind : kinds) {
            Button button = buttons.get(kind.ordinal());
            button.setData("name", kind.name());
            button.setText(title(kind, document));
            button.setEnabled(kind == Cells.Kind.MEASURED || document.shown().isPresent());
            button.requestLayout();
            chosen = button.getSelection() ? kind : chosen;
          }
          filling.request(content(chosen, document), map::show, document::announce);
        };
    buttons.forEach(button -> button.addListener(SWT.Selection, event -> fill.run()));
    return change -> {
      if (change == Change.DATA || change == Change.RESULT) {
        fill.run();
      } else if (change == Change.SELECTION) {
        map.mark(document.selection().labels());
      }
    };
  }

  private static String title(Cells.Kind kind, Document document) {
    return kind == Cells.Kind.MEASURED && document.distances().hasConvertedValues()
        ? Messages.get("PairsView.asDistance")
        : Messages.of(kind);
  }

  /** Takes what the document holds now, and returns what makes the map of it. */
  private static Supplier<Optional<HeatMap.Content>> content(Cells.Kind kind, Document document) {
    String title = title(kind, document);
    Optional<SolveOutcome> run =
        document.shown(SolveOutcome.class).filter(any -> kind != Cells.Kind.MEASURED);
    Optional<Dataset> dataset =
        kind == Cells.Kind.MEASURED ? document.dataset() : run.map(SolveOutcome::dataset);
    return () ->
        dataset.map(
            data -> {
              if (run.isEmpty()) {
                return Matrix.of(
                    title,
                    data,
                    false,
                    Cells.ofPairs(data.problem(), data::given),
                    data.givenUnit());
              }
              Result result = run.get().result();
              String unit = result.options().ordinal() ? "" : data.unit();
              boolean signed = kind == Cells.Kind.RESIDUAL;
              return Matrix.of(
                  title, data, signed, signed ? residuals(result) : fitted(run.get()), unit);
            });
  }

  private static Cells residuals(Result result) {
    return Cells.ofPairs(
        result.problem(), pair -> result.pair(pair).measured() - result.pair(pair).fitted());
  }

  private static Cells fitted(SolveOutcome run) {
    return Cells.empty(run.result().coordinates().size()).filled(run.predictions());
  }

  private record Matrix(
      String title,
      List<String> labels,
      boolean signed,
      Cells cells,
      String unit,
      double start,
      double end)
      implements HeatMap.Content {
    /** A signed scale is even about zero, and reaches the largest, which is what one looks for. */
    static Matrix of(String title, Dataset data, boolean signed, Cells cells, String unit) {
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
    public int colour(int cellRow, int cellColumn, Theme theme) {
      return colour((cells.get(cellRow, cellColumn) - start) / (end - start), theme);
    }

    private int colour(double share, Theme theme) {
      return signed ? Palette.diverging(2 * share - 1, theme.paper()) : Palette.scale(share);
    }

    @Override
    public List<ColourScale> scales(Theme theme) {
      return List.of(ColourScale.of(title, start, end, unit, share -> colour(share, theme)));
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
      String others = cells.size() < cells.rows() ? Messages.get("MatrixView.theirNeighbours") : "";
      String words =
          Double.isNaN(value)
              ? Messages.get("MatrixView.noValue")
              : TextFormat.figure(value, 4) + unit;
      return labels.get(row) + " - " + labels.get(column) + others + ": " + words;
    }
  }
}
