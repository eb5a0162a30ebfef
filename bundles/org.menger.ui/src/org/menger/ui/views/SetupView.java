package org.menger.ui.views;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.menger.core.Options;
import org.menger.option.Option;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import org.menger.text.TextFormat;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Loaded;
import org.menger.ui.widgets.Form;
import org.menger.ui.widgets.Scrolling;

/** The data, the anchors and the options of the active project, with the button that solves it. */
public final class SetupView extends DocumentView {
  /** Creates the view. */
  public SetupView() {
    super("Open a file or an example to set up a problem here.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 6, 6, 0).spacing(0, 4).applyTo(all);
    Button solve = new Button(all, SWT.PUSH);
    solve.setData("name", "Solve");
    solve.addListener(
        SWT.Selection, event -> run(document.isBusy() ? Commands.STOP : Commands.SOLVE));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(solve);
    Label counts = new Label(all, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(counts);
    ScrolledComposite scroller = new ScrolledComposite(all, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 6, 0, 8)
        .spacing(8, 3)
        .applyTo(grid);
    AtomicReference<String> refusal = new AtomicReference<>("");
    Runnable showCounts =
        () -> {
          String trouble = refusal.get().isEmpty() ? "" : "⚠ " + refusal.get();
          counts.setText(
              (trouble.isEmpty()
                      ? document
                          .loaded()
                          .map(data -> data.edited().counts())
                          .orElse(
                              document.failure().isEmpty()
                                  ? "Reading…"
                                  : "No data; see the Verdict.")
                      : trouble)
                  .replace("&", "&&"));
          all.layout(true);
        };
    Form form =
        new Form(
            grid,
            document,
            sentence -> {
              refusal.set(sentence);
              showCounts.run();
            });
    addFields(form, document);
    Scrolling.wrap(scroller, grid);
    return change -> {
      if (change == Change.COMMIT) {
        form.commit();
      } else if (change == Change.SETUP || change == Change.DATA) {
        form.refresh();
        showCounts.run();
        Scrolling.update(scroller);
      } else if (change == Change.STATUS) {
        solve.setText(document.isBusy() ? "Stop" : "Solve");
        solve.setToolTipText(
            document.isBusy()
                ? "Stop, and keep the best result so far (Shift+F5)"
                : "Find the coordinates (F5)");
      }
    };
  }

  private void addFields(Form form, Document document) {
    Origin origin = document.setup().origin();
    Predicate<Option<?>> common = option -> option.is(Option.Trait.COMMON);
    if (origin instanceof Origin.Measured) {
      form.heading("How the file was read");
      form.note(
          () -> document.loaded().map(data -> String.join(" ", data.whole().notes())).orElse(""));
      addReading(form, common);
      addKnownPoints(form, document);
    } else {
      addSampling(form, document);
    }
    form.heading("Solver");
    form.options(OptionTables.SOLVER, common, Setup::options, SetupView::withOptions);
    form.options(OptionTables.SOLVER, common.negate(), Setup::options, SetupView::withOptions);
    if (origin instanceof Origin.Measured) {
      form.heading("More on reading");
      addReading(form, common.negate());
    }
  }

  private static void addReading(Form form, Predicate<Option<?>> wanted) {
    form.options(
        OptionTables.READING,
        wanted,
        setup -> ((Origin.Measured) setup.origin()).reading(),
        (setup, reading) -> setup.with(((Origin.Measured) setup.origin()).with(reading)));
  }

  private static void addSampling(Form form, Document document) {
    if (document.setup().origin() instanceof Origin.Generated) {
      form.heading("Generated points");
      form.options(
          OptionTables.GENERATION,
          option -> true,
          setup -> (Origin.Generated) setup.origin(),
          Setup::with);
    } else {
      form.heading("Atoms");
      form.note(() -> document.loaded().map(Loaded::contents).orElse(""));
      form.options(
          OptionTables.SELECTION,
          option -> true,
          setup -> ((Origin.Known) setup.origin()).selection(),
          (setup, selection) -> setup.with(((Origin.Known) setup.origin()).with(selection)));
    }
    form.heading("Distances");
    form.options(
        OptionTables.SAMPLING,
        option -> true,
        setup -> (Origin.Sampled) setup.origin(),
        Setup::with);
  }

  /** A new seed is the sampling's too, as on the command line. */
  private static Setup withOptions(Setup setup, Options options) {
    return (options.seed() == setup.options().seed() ? setup : setup.withSeed(options.seed()))
        .with(options);
  }

  private void addKnownPoints(Form form, Document document) {
    form.heading("Anchors");
    form.note(
        () ->
            document
                .setup()
                .anchors()
                .map(
                    anchors ->
                        anchors.describe("anchor") + ": " + TextFormat.list(anchors.labels()))
                .orElse("None, so the frame is arbitrary."));
    Map<String, Runnable> anchors = new LinkedHashMap<>();
    anchors.put("Load…", () -> run(Commands.LOAD_ANCHORS));
    anchors.put("Type…", () -> run(Commands.EDIT_ANCHORS));
    anchors.put("Clear", () -> document.edit(document.setup().withAnchors(Optional.empty())));
    form.links(
        "Anchors are points whose positions are known. They fix the frame, and move only if they have a sigma",
        anchors);
  }

  private void run(Commands command) {
    command.run(getSite().getPage(), Optional.empty());
  }
}
