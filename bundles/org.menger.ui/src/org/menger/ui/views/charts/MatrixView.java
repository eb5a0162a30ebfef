package org.menger.ui.views.charts;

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
import org.menger.study.figure.Cells;
import org.menger.study.plot.HeatMap;
import org.menger.study.plot.Matrix;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.SquareChart;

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
    SquareChart map = new SquareChart(createHolder(all), document::select);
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
        map.mark(document.selection());
      }
    };
  }

  private static String title(Cells.Kind kind, Document document) {
    return kind == Cells.Kind.MEASURED && document.distances().hasConvertedValues()
        ? Messages.get("PairsView.asDistance")
        : Messages.of(kind);
  }

  /** Takes what the document holds now, and returns what makes the map of it. */
  private static Supplier<Optional<HeatMap>> content(Cells.Kind kind, Document document) {
    String title = title(kind, document);
    Optional<SolveOutcome> run =
        document.shown(SolveOutcome.class).filter(any -> kind != Cells.Kind.MEASURED);
    Optional<Dataset> dataset = kind == Cells.Kind.MEASURED ? document.dataset() : Optional.empty();
    return () ->
        run.map(own -> Matrix.fitted(title, own, kind == Cells.Kind.RESIDUAL))
            .or(() -> dataset.map(data -> Matrix.measured(title, data)));
  }
}
