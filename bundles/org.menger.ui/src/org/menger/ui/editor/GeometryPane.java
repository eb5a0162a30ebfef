package org.menger.ui.editor;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.menger.core.Coordinates;
import org.menger.study.Outcome;
import org.menger.study.project.SavedRun;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import org.menger.ui.canvas.DisplayChoices;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.canvas.Scenes;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.model.Live;
import org.menger.ui.model.Loaded;

/** The canvas, the choices of what it shows, and a line of news. */
final class GeometryPane {
  private final Document document;
  private final Composite pane;
  private final Composite bar;
  private final Combo colouring;
  private final Combo style;
  private final Map<DisplayChoices.Layer, Button> layers =
      new EnumMap<>(DisplayChoices.Layer.class);
  private final Label news;
  private final GeometryCanvas canvas;
  private final Latest building = new Latest("Drawing");
  private DisplayChoices look = DisplayChoices.FIRST;
  private DisplayChoices.Choices choices = DisplayChoices.Choices.NONE;
  private Optional<Coordinates> liveShape = Optional.empty();

  GeometryPane(Composite parent, Document document) {
    this.document = document;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    bar = new Composite(pane, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(4, 3).spacing(6).center(true).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    colouring =
        combo(
            "What the colours show", index -> look.withColouring(choices.colourings().get(index)));
    style =
        combo(
            "How the molecule is drawn",
            index -> look.withStyle(DisplayChoices.Style.values()[index]));
    style.setItems(
        Stream.of(DisplayChoices.Style.values()).map(DisplayChoices::title).toArray(String[]::new));
    for (DisplayChoices.Layer layer : DisplayChoices.Layer.values()) {
      Button check = new Button(bar, SWT.CHECK);
      check.setText(DisplayChoices.title(layer));
      check.setToolTipText(layer.explanation());
      check.addListener(SWT.Selection, event -> change(look.with(layer, check.getSelection())));
      layers.put(layer, check);
    }
    canvas = new GeometryCanvas(pane, document::select);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    news = new Label(pane, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(6, 2)
        .applyTo(news);
    canvas.addListener(SWT.Dispose, event -> building.cancel());
    document.listen(canvas, this::changed);
    showChoices();
    rebuild();
  }

  GeometryCanvas canvas() {
    return canvas;
  }

  private Combo combo(String tooltip, IntFunction<DisplayChoices> choose) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(tooltip);
    combo.addListener(SWT.Selection, event -> change(choose.apply(combo.getSelectionIndex())));
    return combo;
  }

  private void change(DisplayChoices next) {
    look = next;
    rebuild();
  }

  private void changed(Change change) {
    switch (change) {
      case SELECTION -> canvas.select(document.selection());
      case RESULT -> rebuild();
      case DATA -> {
        if (document.shown().isEmpty() && document.live().isEmpty()) {
          rebuild();
        }
      }
      case LIVE -> showLive();
      default -> {}
    }
    boolean stale =
        document.live().isEmpty() && document.shown().filter(document::isStale).isPresent();
    canvas.setBanner(stale ? "Out of date: the set-up has changed. Solve again (F5)." : "");
    String hint =
        canvas.isEmpty()
            ? ""
            : canvas.isSpatial()
                ? "Drag to rotate, Shift-drag to move, scroll to zoom, click to select."
                : "Drag to move, scroll to zoom, click to select.";
    news.setText(
        document
            .live()
            .map(live -> "Solving: " + live.status())
            .orElse(document.message().isEmpty() ? hint : document.message())
            .replace("&", "&&"));
  }

  private void showLive() {
    Optional<Coordinates> shape = document.live().flatMap(Live::shape);
    if (shape.isPresent() && !shape.equals(liveShape)) {
      liveShape = shape;
      building.cancel();
      canvas.show(Scenes.ofShape(shape.get()));
    }
  }

  private void rebuild() {
    liveShape = Optional.empty();
    Optional<Outcome> outcome = document.shown().map(SavedRun::outcome);
    Optional<Dataset> dataset =
        outcome
            .map(Outcome::dataset)
            .or(() -> document.loaded().map(Loaded::edited).filter(Dataset::sampled));
    if (dataset.isEmpty()) {
      canvas.showText(
          document.failure().isEmpty()
              ? document
                  .loaded()
                  .map(
                      data ->
                          data.edited().counts() + "\n\nPress Solve (F5) to find their positions.")
                  .orElse("Reading…")
              : "The file could not be read.\nThe Verdict says why.");
      return;
    }
    DisplayChoices wanted = look;
    building.request(
        () -> Scenes.of(dataset.get(), outcome, wanted),
        scene -> {
          choices = DisplayChoices.Choices.of(dataset.get(), outcome);
          showChoices();
          canvas.show(scene);
          changed(Change.SELECTION);
        },
        canvas::showText);
  }

  private void showChoices() {
    colouring.setItems(
        choices.colourings().stream()
            .map(kind -> "Colour: " + TextFormat.name(kind))
            .toArray(String[]::new));
    colouring.select(choices.colourings().indexOf(choices.colouring(look)));
    style.select(choices.style(look).ordinal());
    reveal(colouring, choices.colourings().size() > 1);
    reveal(style, choices.molecule());
    layers.forEach(
        (layer, check) -> {
          check.setSelection(choices.shows(look, layer));
          reveal(check, choices.layers().containsKey(layer));
        });
    pane.layout(true, true);
  }

  private static void reveal(Control control, boolean shown) {
    RowData data = new RowData();
    data.exclude = !shown;
    control.setLayoutData(data);
    control.setVisible(shown);
  }
}
