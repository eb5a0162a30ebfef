package org.menger.ui.views.charts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Job;
import org.menger.study.options.Wording;
import org.menger.study.solve.Sweep;
import org.menger.study.solve.Sweep.Sample;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Plot;

/**
 * Sweeps the radius, the noise or the dimension, and plots error and time for both engines; or the
 * faults of a contact map, and plots the scores.
 */
public final class SweepView extends PictureView {
  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(all);
    Composite form = new Composite(all, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 4).spacing(5, 3).applyTo(form);
    GridDataFactory.fillDefaults().applyTo(form);
    boolean ofMap = document.job() instanceof FoldJob;
    boolean truthKnown = !ofMap && document.distances().origin() instanceof Origin.Sampled;
    List<Sweep.Variable> variables =
        Stream.of(Sweep.Variable.values())
            .filter(own -> Sweep.Variable.OF_MAPS.contains(own) == ofMap)
            .filter(own -> ofMap || truthKnown || own == Sweep.Variable.DIMENSION)
            .toList();
    Combo variable = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(variable);
    variable.setItems(variables.stream().map(TextFormat::name).toArray(String[]::new));
    variable.setToolTipText(words("whatChangesFrom"));
    variable.setData("name", "Variable");
    variable.select(0);
    Supplier<Sweep.Variable> chosen = () -> variables.get(variable.getSelectionIndex());
    List<Text> fields =
        List.of(field(form, words("from")), field(form, words("to")), field(form, words("steps")));
    suggest(chosen.get(), document.job(), fields);
    Button start = new Button(form, SWT.PUSH);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(start);
    start.setText(words("sweep"));
    start.setData("name", "Sweep");
    start.setToolTipText(words("solveAtEach"));
    start.addListener(SWT.Selection, event -> start(document, chosen.get(), fields));
    Composite holder = createHolder(all);
    Plot errors = new Plot(holder);
    Plot times = new Plot(holder);
    Runnable redraw =
        () -> {
          Sweep sweep = document.project().sweep().orElse(new Sweep(chosen.get(), List.of()));
          if (ofMap) {
            errors.show(ofFolds(sweep, words("tmScore"), Sample::tmScore));
            times.show(ofFolds(sweep, words("rmsd") + " (Å)", Sample::rmsd));
            return;
          }
          String unit = document.dataset().map(Dataset::unitHeading).orElse("");
          errors.show(
              truthKnown
                      && sweep.samples().stream().noneMatch(sample -> Double.isNaN(sample.rmsd()))
                  ? diagram(sweep, words("rmsd") + unit, Sample::rmsd)
                  : diagram(sweep, words("stress"), Sample::stress));
          times.show(diagram(sweep, words("timeS"), Sample::seconds));
        };
    variable.addListener(SWT.Selection, event -> suggest(chosen.get(), document.job(), fields));
    variable.addListener(SWT.Selection, event -> redraw.run());
    return change -> {
      start.setEnabled(!document.isBusy());
      if (change == Change.SWEEP) {
        redraw.run();
      }
    };
  }

  private static Text field(Composite parent, String name) {
    new Label(parent, SWT.NONE).setText(name);
    Text text = new Text(parent, SWT.BORDER);
    text.setData("name", name);
    GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private static void suggest(Sweep.Variable variable, Job setup, List<Text> fields) {
    double[] values = variable.suggested(setup);
    IntStream.range(0, values.length)
        .forEach(index -> fields.get(index).setText(TextFormat.figure(values[index], 2)));
  }

  private void start(Document document, Sweep.Variable variable, List<Text> fields) {
    List<String> typed = fields.stream().map(Text::getText).toList();
    try {
      document.sweep(variable, variable.values(typed.get(0), typed.get(1), typed.get(2)));
    } catch (InvalidInputException refusal) {
      Dialogs.error(getSite().getShell(), Wording.LABELS.of(refusal));
    }
  }

  private static Diagram ofFolds(Sweep sweep, String title, ToDoubleFunction<Sample> figure) {
    Curve curve =
        Curve.of(
            words("firstModel"),
            Palette.BLUE,
            Stroke.LINE,
            sweep.of(Method.AUTO, Sample::value),
            sweep.of(Method.AUTO, figure));
    return Diagram.of(TextFormat.name(sweep.variable()), title, false, curve.dotted(5));
  }

  /** The two curves often coincide, and then both must show. */
  private static Diagram diagram(Sweep sweep, String title, ToDoubleFunction<Sample> figure) {
    double[] embed = sweep.of(Method.EMBED, Sample::value);
    double[] sparse = sweep.of(Method.SPARSE, Sample::value);
    return Diagram.of(
        TextFormat.name(sweep.variable()),
        title,
        !sweep.samples().isEmpty(),
        Curve.of("EMBED", Palette.ORANGE, Stroke.LINE, embed, sweep.of(Method.EMBED, figure))
            .dotted(5),
        Curve.of(
                words("sparse"),
                Palette.BLUE,
                Stroke.DASHES,
                sparse,
                sweep.of(Method.SPARSE, figure))
            .dotted(3));
  }

  private static String words(String key) {
    return Messages.get("SweepView." + key);
  }
}
