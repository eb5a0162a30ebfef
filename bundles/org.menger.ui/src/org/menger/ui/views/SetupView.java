package org.menger.ui.views;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.menger.core.Frame;
import org.menger.core.Options;
import org.menger.core.internal.text.TextFormat;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import org.menger.ui.Commands;
import org.menger.ui.editor.Scrolling;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;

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
    OriginFields origin = new OriginFields(form, document);
    origin.addMain();
    if (document.setup().origin() instanceof Origin.Measured) {
      addKnownPoints(form, document);
    }
    addSolver(form);
    addRareOptions(form);
    origin.addRare();
  }

  private static void addSolver(Form form) {
    form.heading("Solver");
    form.choice(
        "Method",
        "auto takes EMBED for dense data and the sparse engine elsewhere",
        setup -> setup.options().method(),
        option(Options::withMethod));
    form.number(
        "Dimension",
        "auto",
        "Coordinates per point. If empty: the anchors', 3 for atoms, or chosen from the data",
        setup -> setup.options().dimension().stream().asDoubleStream().findFirst(),
        option(
            (options, value) ->
                value.isPresent()
                    ? options.withDimension((int) Form.whole(value.getAsDouble()))
                    : options.withoutDimension()));
    form.check(
        "Set gross errors aside",
        "Find wild values, leave them out of the fit and list them (--robust)",
        setup -> setup.options().robust(),
        option(Options::withRobust));
    form.check(
        "Error bars",
        "Estimate how far each point may be from its true place (--uncertainty)",
        setup -> setup.options().uncertainty(),
        option(Options::withUncertainty));
    form.check(
        "Refine",
        "After the method, fit the measured distances themselves. This is nearly always more"
            + " accurate",
        setup -> setup.options().refine(),
        option(Options::withRefine));
  }

  private static void addRareOptions(Form form) {
    form.choice(
        "Noise model",
        "Whether errors are the same at all lengths, or grow with length",
        setup -> setup.options().noise(),
        option(Options::withNoise));
    form.number(
        "Radio range",
        "from the data",
        "Pairs that were not measured are farther apart than this. At 0, nothing is assumed of them",
        setup -> setup.options().radioRange(),
        option(
            (options, value) ->
                value.isPresent()
                    ? options.withRadioRange(value.getAsDouble())
                    : options.withoutRadioRange()));
    form.text(
        "Frame",
        "none",
        "Without anchors: the point at the origin, the one on the x axis and one at positive y,"
            + " with commas between them",
        setup -> setup.options().frame().map(frame -> String.join(",", frame.labels())).orElse(""),
        option(
            (options, text) ->
                text.isEmpty()
                    ? options.withoutFrame()
                    : options.withFrame(new Frame(OriginFields.list(text)))));
    form.number(
        "Time limit",
        "none",
        "After so many seconds, the best result so far is kept",
        setup ->
            setup.options().timeLimit().stream()
                .mapToDouble(limit -> limit.toNanos() / 1e9)
                .findFirst(),
        option(
            (options, value) ->
                value.isPresent()
                    ? options.withTimeLimit(Duration.ofNanos(Math.round(1e9 * value.getAsDouble())))
                    : options.withoutTimeLimit()));
    form.number(
        "Seed",
        "0",
        "Fixes all randomness, that of sampling included",
        setup -> OptionalDouble.of(setup.options().seed()),
        (setup, seed) -> setup.withSeed(Form.whole(seed.orElse(0))));
  }

  private void addKnownPoints(Form form, Document document) {
    form.heading("Anchors");
    form.note(
        () ->
            document
                .setup()
                .anchors()
                .map(anchors -> TextFormat.list(anchors.labels()))
                .orElse("None, so the frame is arbitrary."));
    Map<String, Runnable> anchors = new LinkedHashMap<>();
    anchors.put("Load…", () -> run(Commands.LOAD_ANCHORS));
    anchors.put("Type…", () -> run(Commands.EDIT_ANCHORS));
    anchors.put("Clear", () -> document.edit(document.setup().withAnchors(Optional.empty())));
    form.links(
        "Anchors are points whose positions are known. They fix the frame and do not move",
        anchors);
  }

  private static <T> BiFunction<Setup, T, Setup> option(BiFunction<Options, T, Options> edit) {
    return (setup, value) -> setup.with(edit.apply(setup.options(), value));
  }

  private void run(Commands command) {
    command.run(getSite().getPage(), Optional.empty());
  }
}
