package org.menger.ui.views.charts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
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
import org.menger.study.project.Ledger;
import org.menger.study.solve.Sweep;
import org.menger.study.solve.Sweep.Sample;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Shelf;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Flow;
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
    Composite side = new Composite(all, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).margins(4, 2).spacing(4, 2).applyTo(side);
    GridDataFactory.fillDefaults().applyTo(side);
    Button start = addForm(side, document);
    Combo kept = new Combo(side, SWT.READ_ONLY);
    Flow.wrapping(60).span(6, 1).applyTo(kept);
    kept.setToolTipText(words("sweepsSoFar"));
    kept.setData("name", "Sweeps");
    Shelf<Sweep> sweeps = document.sweeps();
    kept.addListener(
        SWT.Selection,
        event -> sweeps.show(sweeps.ledger().entries().get(kept.getSelectionIndex()).number()));
    Link actions = new Link(side, SWT.NONE);
    GridDataFactory.fillDefaults().span(6, 1).applyTo(actions);
    Runnable delete =
        () -> sweeps.shown().ifPresent(shown -> sweeps.delete(words("deleteSweep"), shown::equals));
    Choice.fill(
        actions,
        List.of(
            Choice.of(words("exportValues"), MenuCommand.EXPORT_SWEEPS, getSite()),
            Choice.of(words("delete"), delete)));
    Composite holder = createHolder(all);
    List<Plot> plots = List.of(new Plot(holder), new Plot(holder));
    return change -> {
      start.setEnabled(!document.isBusy());
      actions.setEnabled(!document.isBusy() && sweeps.shown().isPresent());
      if (change == Change.SWEEP) {
        List<Ledger.Entry<Sweep>> entries = sweeps.ledger().entries();
        kept.setItems(entries.stream().map(SweepView::title).toArray(String[]::new));
        kept.setEnabled(!entries.isEmpty());
        sweeps.shown().map(entries::indexOf).ifPresent(kept::select);
        Sweep none = new Sweep(variables(document).get(0), "", "", List.of(), false);
        plot(sweeps.shown().map(Ledger.Entry::value).orElse(none), plots.get(0), plots.get(1));
      }
    };
  }

  /** Adds the fields of a new sweep, and returns the button that starts it. */
  private Button addForm(Composite form, Document document) {
    List<Sweep.Variable> variables = variables(document);
    Combo variable = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(variable);
    variable.setItems(variables.stream().map(TextFormat::name).toArray(String[]::new));
    variable.setToolTipText(words("whatChangesFrom"));
    variable.setData("name", "Variable");
    variable.select(0);
    Button start = new Button(form, SWT.PUSH);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(start);
    start.setText(words("sweep"));
    start.setData("name", "Sweep");
    start.setToolTipText(words("solveAtEach"));
    Supplier<Sweep.Variable> chosen = () -> variables.get(variable.getSelectionIndex());
    List<Text> fields =
        List.of(field(form, words("from")), field(form, words("to")), field(form, words("steps")));
    suggest(chosen.get(), document.job(), fields);
    variable.addListener(SWT.Selection, event -> suggest(chosen.get(), document.job(), fields));
    start.addListener(SWT.Selection, event -> start(document, chosen.get(), fields));
    return start;
  }

  private static List<Sweep.Variable> variables(Document document) {
    if (document.job() instanceof FoldJob) {
      return Sweep.Variable.OF_MAPS;
    }
    return document.distances().origin() instanceof Origin.Sampled
        ? List.of(Sweep.Variable.RADIUS, Sweep.Variable.NOISE, Sweep.Variable.DIMENSION)
        : List.of(Sweep.Variable.DIMENSION);
  }

  private static String title(Ledger.Entry<Sweep> entry) {
    Sweep sweep = entry.value();
    return Messages.get(
            "SweepView.title",
            entry.number(),
            TextFormat.name(sweep.variable()),
            sweep.finished() ? "" : words("unfinished"),
            sweep.setup())
        .strip();
  }

  private static void plot(Sweep sweep, Plot left, Plot right) {
    String rmsd = words("rmsd") + (sweep.unit().isEmpty() ? "" : " (" + sweep.unit() + ")");
    if (Sweep.Variable.OF_MAPS.contains(sweep.variable())) {
      left.show(ofFolds(sweep, words("tmScore"), Sample::tmScore));
      right.show(ofFolds(sweep, rmsd, Sample::rmsd));
    } else {
      left.show(
          sweep.samples().stream().anyMatch(sample -> Double.isNaN(sample.rmsd()))
                  || sweep.samples().isEmpty()
              ? diagram(sweep, words("stress"), Sample::stress)
              : diagram(sweep, rmsd, Sample::rmsd));
      right.show(diagram(sweep, words("timeS"), Sample::seconds));
    }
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
      document.sweep(
          variable,
          variable.values(
              typed.get(0),
              typed.get(1),
              typed.get(2),
              document.dataset().flatMap(Dataset::lengthUnit)));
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
