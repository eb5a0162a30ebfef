package org.menger.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.menger.study.picture.Camera;

/** A map with equal scales, or a body that can be turned. It works in any shell. */
public final class GeometryCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.2;
  private static final int KEY_STEP = 20;
  private static final long SLOW_NANOSECONDS = 18_000_000;

  /** A press that moves fewer pixels than this is a click. */
  private static final int CLICK = 4;

  private final Camera camera = new Camera();
  private final Raster raster = new Raster();
  private final Consumer<List<String>> picked;
  private Optional<Scene> scene = Optional.empty();
  private String text = "";
  private String banner = "";
  private List<String> selection = List.of();
  private int[] selected = new int[0];
  private OptionalInt hovered = OptionalInt.empty();
  private Point pressed;
  private Point dragged;
  private int shrinkWhenDragged = 1;

  /** Creates an empty canvas, which reports each click as the label picked, or none. */
  public GeometryCanvas(Composite parent, Consumer<List<String>> picked) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.picked = picked;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> camera.resize(getSize().x, getSize().y));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseExit, event -> hover(OptionalInt.empty()));
    addListener(SWT.MouseDoubleClick, event -> fit());
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y));
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** Shows a scene. A view that the user has moved is kept, if the scene is still in it. */
  public void show(Scene next) {
    boolean alike = scene.filter(old -> old.isSpatial() == next.isSpatial()).isPresent();
    scene = Optional.of(next);
    hovered = OptionalInt.empty();
    View view = view().orElseThrow();
    if (!alike || !camera.isMoved() || IntStream.range(0, view.count()).noneMatch(view::isInside)) {
      camera.fit(next.positions(), next.isSpatial());
    }
    select(selection);
  }

  /** Shows a few words in place of a scene. */
  public void showText(String words) {
    scene = Optional.empty();
    text = words;
    redraw();
  }

  /** Shows a warning over the scene, or none if it is empty. */
  public void setBanner(String warning) {
    if (!warning.equals(banner)) {
      banner = warning;
      redraw();
    }
  }

  /** Marks a point or a pair. */
  public void select(List<String> labels) {
    selection = labels;
    selected =
        scene.stream()
            .flatMapToInt(shown -> labels.stream().mapToInt(shown.points().labels()::indexOf))
            .filter(point -> point >= 0)
            .toArray();
    redraw();
  }

  /** Returns whether words stand in place of a scene. */
  public boolean isEmpty() {
    return scene.isEmpty();
  }

  /** Returns whether the scene can be turned. */
  public boolean isSpatial() {
    return scene.filter(Scene::isSpatial).isPresent();
  }

  /** Returns the pixel at which a point is drawn. */
  public Optional<Point> locate(String label) {
    return view()
        .flatMap(
            view ->
                Optional.of(view.scene().points().labels().indexOf(label))
                    .filter(point -> point >= 0)
                    .map(point -> new Point(Math.round(view.x(point)), Math.round(view.y(point)))));
  }

  /** Brings the whole scene into view. */
  public void fit() {
    scene.ifPresent(shown -> camera.fit(shown.positions(), shown.isSpatial()));
    redraw();
  }

  /** Paints the canvas, on the screen or on an image. */
  public void paint(GC graphics) {
    Theme theme = Theme.of(getParent());
    graphics.setFont(getFont());
    if (scene.isEmpty() || getSize().x * getSize().y == 0) {
      graphics.setBackground(Theme.colour(theme.paper()));
      graphics.setForeground(Theme.colour(theme.shade(0.75)));
      graphics.fillRectangle(getClientArea());
      Point extent = graphics.textExtent(text);
      graphics.drawText(text, (getSize().x - extent.x) / 2, (getSize().y - extent.y) / 2);
      return;
    }
    View view = view().orElseThrow();
    Optional<int[]> few = view.fewInside();
    boolean flat = !view.scene().isSpatial();
    paintBulk(graphics, view, !flat || few.isEmpty());
    graphics.setAntialias(SWT.ON);
    DetailPainter details = new DetailPainter(view, graphics);
    if (flat) {
      details.map(few.orElse(new int[0]));
      details.axes();
    }
    details.marks();
    few.ifPresent(details::labels);
    details.selection(selected);
    LegendPainter legend = new LegendPainter(view, graphics);
    legend.key();
    legend.headline(banner);
    hovered.ifPresent(legend::hover);
  }

  /**
   * A scene that is slow to draw has half the resolution for as long as it is dragged, and a very
   * slow map a third. A body would gain nothing from that, as small balls are drawn even if hidden.
   */
  private void paintBulk(GC graphics, View view, boolean withPoints) {
    int shrink = pressed != null ? shrinkWhenDragged : 1;
    long began = System.nanoTime();
    ImageDataProvider frames =
        zoom -> new BulkPainter(view, raster, zoom / 100f / shrink).paint(withPoints);
    Image frame = new Image(getDisplay(), frames);
    Rectangle size = frame.getBounds();
    graphics.setInterpolation(SWT.NONE);
    graphics.drawImage(
        frame, 0, 0, size.width, size.height, 0, 0, shrink * size.width, shrink * size.height);
    frame.dispose();
    if (shrink == 1) {
      long slowness = view.count() > View.FEW ? (System.nanoTime() - began) / SLOW_NANOSECONDS : 0;
      shrinkWhenDragged = (int) Math.min(isSpatial() ? 2 : 3, 1 + slowness);
    }
  }

  private Optional<View> view() {
    return scene.map(shown -> View.of(shown, camera, getSize(), Theme.of(getParent())));
  }

  private void press(Event event) {
    pressed = new Point(event.x, event.y);
    dragged = pressed;
    setFocus();
  }

  private void move(Event event) {
    if (pressed == null) {
      hover(view().map(view -> view.pointAt(event.x, event.y)).orElse(OptionalInt.empty()));
    } else {
      drag(
          event.x - dragged.x,
          event.y - dragged.y,
          (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
      dragged = new Point(event.x, event.y);
    }
  }

  private void release(Event event) {
    if (pressed != null && Math.hypot(event.x - pressed.x, event.y - pressed.y) < CLICK) {
      view()
          .ifPresent(
              view ->
                  picked.accept(
                      view.pointAt(event.x, event.y).stream()
                          .mapToObj(view.scene().points().labels()::get)
                          .toList()));
    }
    pressed = null;
    redraw();
  }

  private void key(Event event) {
    int right =
        event.keyCode == SWT.ARROW_RIGHT
            ? KEY_STEP
            : event.keyCode == SWT.ARROW_LEFT ? -KEY_STEP : 0;
    int down =
        event.keyCode == SWT.ARROW_DOWN ? KEY_STEP : event.keyCode == SWT.ARROW_UP ? -KEY_STEP : 0;
    if (right != 0 || down != 0) {
      drag(right, down, (event.stateMask & SWT.SHIFT) != 0);
    } else if ("+=-".indexOf(event.character) >= 0) {
      zoom(event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP, getSize().x / 2, getSize().y / 2);
    }
  }

  private void drag(int right, int down, boolean pan) {
    if (isSpatial() && !pan) {
      camera.rotate(right, down);
    } else {
      camera.pan(right, down);
    }
    hovered = OptionalInt.empty();
    redraw();
  }

  private void zoom(double factor, int x, int y) {
    camera.zoom(factor, x, y);
    hovered = OptionalInt.empty();
    redraw();
  }

  private void hover(OptionalInt point) {
    if (!point.equals(hovered)) {
      hovered = point;
      redraw();
    }
  }
}
