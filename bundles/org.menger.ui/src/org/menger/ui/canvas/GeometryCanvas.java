package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Camera;
import org.menger.study.job.Picked;
import org.menger.study.site.Spot;
import org.menger.ui.scene.Floor;
import org.menger.ui.scene.Marks;
import org.menger.ui.scene.Scene;
import org.menger.ui.widgets.Theme;

/** A map with equal scales, or a body that can be turned. It works in any shell. */
public final class GeometryCanvas extends Canvas {
  /** Up to so many selected points are drawn with their measured pairs. */
  private static final int MOST_WITH_LINES = 8;

  private static final int TITLE_ROWS = 24;

  private final Camera camera = new Camera();
  private final Frames frames = new Frames(this);
  private final Gestures gestures;
  private Optional<Scene> scene = Optional.empty();
  private Optional<View> view = Optional.empty();
  private double[] firstPose = new double[0];
  private String text = "";
  private String banner = "";
  private Picked selection = Picked.NONE;
  private int[] selected = new int[0];
  private final List<Marks.Lines> selectedLines = new ArrayList<>();

  /** Creates an empty canvas, which reports each click as the point picked, or none. */
  public GeometryCanvas(Composite parent, Consumer<Picked> picked) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    gestures = new Gestures(this, camera, picked);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.Resize,
        event -> {
          camera.resize(getSize().x, getSize().y);
          camera.keepTitle(TITLE_ROWS);
          changed();
        });
  }

  /** Shows a scene. A view that the user has moved is kept, if the scene is still in it. */
  public void show(Scene next) {
    boolean alike = scene.filter(old -> old.spatial() == next.spatial()).isPresent();
    scene = Optional.of(next);
    select(selection);
    if (firstPose.length > 0) {
      fit();
      camera.take(firstPose);
      firstPose = new double[0];
      alike = true;
    }
    View first = view().orElseThrow();
    if (!alike
        || !camera.isMoved()
        || next.floor().isEmpty() && IntStream.range(0, first.count()).noneMatch(first::isInside)) {
      fit();
    }
  }

  /** Returns where the user has moved the camera; nothing if it has only been fitted. */
  public double[] pose() {
    return camera.isMoved() ? camera.pose() : firstPose;
  }

  /** Has the first scene shown from an earlier {@link #pose}. */
  public void beginAt(double[] pose) {
    firstPose = pose;
  }

  /** Shows a few words in place of a scene. */
  public void showText(String words) {
    scene = Optional.empty();
    text = words;
    changed();
  }

  /** Shows a warning over the scene, or none if it is empty. */
  public void setBanner(String warning) {
    if (!warning.equals(banner)) {
      banner = warning;
      redraw();
    }
  }

  /** Marks what is selected. */
  public void select(Picked picked) {
    selection = picked;
    Set<String> wanted = Set.copyOf(picked.labels());
    List<String> labels =
        scene.isEmpty() || wanted.isEmpty() ? List.of() : scene.get().dots().labels();
    selected =
        IntStream.range(0, labels.size()).filter(at -> wanted.contains(labels.get(at))).toArray();
    selectedLines.clear();
    if (!picked.joined() && selected.length <= MOST_WITH_LINES) {
      for (int point : selected) {
        selectedLines.addAll(scene.orElseThrow().marks().whenSelected().apply(point));
      }
    }
    changed();
  }

  /** Returns the scene, unless words stand in its place. */
  public Optional<Scene> scene() {
    return scene;
  }

  /** Returns what lies under the scene, if that is a site. */
  public Optional<Floor> floor() {
    return scene.flatMap(Scene::floor);
  }

  /** Returns whether the scene can be turned. */
  public boolean isSpatial() {
    return scene.filter(Scene::spatial).isPresent();
  }

  /** Returns the tool in use. */
  public Optional<MapTool> tool() {
    return gestures.tool();
  }

  /** Hands the mouse to a tool, or takes it back. */
  public void use(Optional<MapTool> tool) {
    gestures.setTool(tool);
    setCursor(tool.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    redraw();
  }

  /** Returns the pixel at which a point is drawn. */
  public Optional<Point> locate(String label) {
    int point = scene.map(shown -> shown.dots().labels().indexOf(label)).orElse(-1);
    return view().filter(shown -> point >= 0).map(shown -> shown.pixel(point));
  }

  /** Returns the pixel of a place on the map. */
  public Point locate(Spot spot) {
    return view().orElseThrow().pixel(spot);
  }

  /** Brings the whole scene into view. */
  public void fit() {
    boolean withKey = !isSpatial() && !scene.map(Scene::headline).orElse("").isEmpty();
    scene.ifPresent(shown -> camera.fit(shown.frame(), shown.spatial(), withKey));
    changed();
  }

  /** Paints the canvas, on the screen or on an image. */
  public void paint(GC graphics) {
    graphics.setFont(getFont());
    if (scene.isEmpty() || getSize().x * getSize().y == 0) {
      Theme theme = Theme.of(getParent());
      graphics.setBackground(Theme.colour(theme.paper()));
      graphics.setForeground(Theme.colour(theme.shade(0.75)));
      graphics.fillRectangle(getClientArea());
      Point extent = graphics.textExtent(text);
      graphics.drawText(
          text, Math.max(0, (getSize().x - extent.x) / 2), (getSize().y - extent.y) / 2);
      return;
    }
    View shown = view().orElseThrow();
    Optional<int[]> few = shown.fewInside();
    frames.paint(graphics, shown, gestures.isDragging());
    graphics.setAntialias(SWT.ON);
    DetailPainter details = new DetailPainter(shown, graphics);
    details.lines();
    if (!isSpatial()) {
      details.map(few.orElse(new int[0]));
    }
    details.marks();
    // Rings are slow to draw, so those in a crowd wait until it has come to rest.
    if (few.isPresent() || !gestures.isDragging()) {
      details.rings();
    }
    few.ifPresent(details::labels);
    details.selection(selection.joined(), selectedLines);
    List<Spot> measured = new ArrayList<>(tool().map(MapTool::marked).orElse(List.of()));
    if (measured.size() == 1) {
      gestures.pointer().map(shown::spot).ifPresent(measured::add);
    }
    details.ruler(measured);
    if (shown.scene().headline().isEmpty()) {
      return;
    }
    if (!isSpatial()) {
      details.axes();
    }
    LegendPainter legend = new LegendPainter(shown, graphics);
    legend.key();
    legend.scaleBar();
    legend.headline(banner);
    gestures.pointer().ifPresent(legend::hover);
  }

  /** Draws the scene over a floor that is being edited. */
  void preview(Floor floor) {
    scene = scene.map(shown -> shown.with(floor));
    changed();
  }

  /** Draws everything anew. */
  void changed() {
    view = Optional.empty();
    frames.invalidate();
    redraw();
  }

  /**
   * Returns the scene through a copy of the camera, so that a job can draw it while this one moves
   * on.
   */
  Optional<View> view() {
    Theme theme = Theme.of(getParent());
    if (view.isEmpty() || !view.get().theme().equals(theme)) {
      view = scene.map(shown -> View.of(shown, camera.copy(), getSize(), theme, selected));
    }
    return view;
  }
}
