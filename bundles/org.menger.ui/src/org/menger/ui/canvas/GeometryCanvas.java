package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Box;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Shapes;
import org.menger.study.job.Picked;
import org.menger.study.render.Camera;
import org.menger.study.render.ScenePicture;
import org.menger.study.render.Selected;
import org.menger.study.render.View;
import org.menger.study.scene.Floor;
import org.menger.study.scene.Scene;
import org.menger.study.site.Spot;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/** A map with equal scales, or a body that can be turned. It works in any shell. */
public final class GeometryCanvas extends Canvas {
  /** In ångströms, the margin around selected atoms that are zoomed to. */
  private static final double AROUND_ATOMS = 8;

  private final Camera camera = new Camera();
  private final Frames frames = new Frames(this);
  private final Gestures gestures;
  private Optional<Scene> scene = Optional.empty();
  private Optional<View> view = Optional.empty();
  private double[] firstPose = new double[0];
  private String text = "";
  private String banner = "";
  private Picked selection = Picked.NONE;
  private Selected selected = Selected.NONE;

  /** Creates an empty canvas, which reports each click as the point picked, or none. */
  public GeometryCanvas(Composite parent, Consumer<Picked> picked) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    gestures = new Gestures(this, camera, picked);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> layOut());
  }

  /** Shows a scene. A view that the user has moved is kept, if the scene is still in it. */
  public void show(Scene next) {
    boolean alike = scene.filter(old -> old.spatial() == next.spatial()).isPresent();
    boolean reframed =
        next.spatial()
            && scene.filter(old -> old.frame().length != next.frame().length).isPresent();
    scene = Optional.of(next);
    layOut();
    select(selection);
    if (firstPose.length > 0) {
      fit();
      camera.take(firstPose);
      layOut();
      firstPose = new double[0];
      alike = true;
    }
    View first = view().orElseThrow();
    if (!alike
        || !camera.isMoved()
        || next.floor().isEmpty() && IntStream.range(0, first.count()).noneMatch(first::isInside)) {
      fit();
    } else if (reframed && !camera.isPlaced()) {
      camera.frame(next.frame());
      layOut();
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
    selected = scene.map(shown -> Selected.of(shown, picked)).orElse(Selected.NONE);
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
    return view().filter(shown -> point >= 0).map(shown -> point(shown.pixel(point)));
  }

  /** Returns the pixel of a place on the map. */
  public Point locate(Spot spot) {
    return point(view().orElseThrow().pixel(spot));
  }

  private static Point point(Spot pixel) {
    return new Point((int) Math.round(pixel.x()), (int) Math.round(pixel.y()));
  }

  /** Brings the whole scene into view. */
  public void fit() {
    scene.ifPresent(shown -> camera.fit(shown.frame(), shown.spatial()));
    layOut();
  }

  /** Returns whether any of what is selected is in the scene. */
  public boolean hasSelection() {
    return scene.isPresent() && selected.points().length > 0;
  }

  /** Fills the view with what is selected, and a little around it. */
  public void zoomToSelection() {
    if (hasSelection()) {
      Scene shown = scene.orElseThrow();
      double margin =
          Math.max(Shapes.diagonal(shown.frame()), Double.MIN_NORMAL)
              / (10 + Math.sqrt(shown.dots().labels().size()) / 2);
      camera.focus(
          Arrays.stream(selected.points())
              .boxed()
              .flatMapToDouble(
                  point -> Arrays.stream(shown.dots().positions(), 3 * point, 3 * point + 3))
              .toArray(),
          shown.body().molecule().isPresent() ? AROUND_ATOMS : margin);
      changed();
    }
  }

  /**
   * Returns what makes the picture of a scene as the camera and the selection are now. It may run
   * in a job.
   */
  public Function<Scene, Picture> viewer() {
    Camera now = camera.copy();
    Picked picked = selection;
    boolean spatial = isSpatial();
    return own ->
        own.spatial() == spatial
            ? new ScenePicture(own, now, picked)
            : new ScenePicture(own, ScenePicture.of(own).camera(), picked);
  }

  Picked selection() {
    return selection;
  }

  private void layOut() {
    scene.ifPresent(
        shown ->
            Pen.measure(
                this, pen -> ScenePicture.layOut(shown, camera, pen, Pen.box(getClientArea()))));
    changed();
  }

  private void paint(GC graphics) {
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
    Pen pen = new Pen(graphics, Theme.of(getParent()));
    Box area = Pen.box(getClientArea());
    Box room = shown.room();
    frames.paint(graphics, shown, gestures.isDragging());
    pen.box(0, 0, area.width(), room.top(), pen.theme().paper());
    pen.box(0, room.bottom() - 1, area.width(), area.height(), pen.theme().paper());
    pen.box(0, 0, room.left(), area.height(), pen.theme().paper());
    pen.box(room.right() - 1, 0, area.width(), area.height(), pen.theme().paper());
    graphics.setAntialias(SWT.ON);
    ScenePicture.paintOver(shown, pen, area, gestures.isDragging());
    List<Spot> measured = new ArrayList<>(tool().map(MapTool::marked).orElse(List.of()));
    if (measured.size() == 1) {
      gestures.pointer().map(place -> shown.spot(place.x, place.y)).ifPresent(measured::add);
    }
    Hints hints = new Hints(shown, pen);
    hints.ruler(measured);
    hints.banner(banner);
    gestures.pointer().ifPresent(place -> hints.hover(place, getSize()));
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
    if (view.isEmpty() || !view.get().tones().equals(theme)) {
      view = scene.map(shown -> View.of(shown, camera.copy(), theme, selected, false));
    }
    return view;
  }
}
