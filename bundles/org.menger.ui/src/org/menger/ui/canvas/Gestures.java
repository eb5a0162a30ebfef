package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.menger.study.job.Picked;
import org.menger.study.render.Camera;
import org.menger.study.scene.Floor;
import org.menger.study.site.Spot;
import org.menger.ui.widgets.Drawing;

/**
 * Turns the mouse and the keys into moves of a canvas's camera, into selections, and into calls of
 * a tool.
 */
final class Gestures {
  private static final double ZOOM_STEP = 1.2;
  private static final int KEY_STEP = 20;

  /** A press that moves fewer pixels than this is a click. */
  private static final int CLICK = 4;

  private static final int GRAB = 11;

  private final GeometryCanvas canvas;
  private final Camera camera;
  private final Consumer<Picked> picked;
  private Optional<MapTool> tool = Optional.empty();
  private Optional<Point> pressed = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private OptionalInt grabbed = OptionalInt.empty();
  private boolean dragged;

  Gestures(GeometryCanvas canvas, Camera camera, Consumer<Picked> picked) {
    this.canvas = canvas;
    this.camera = camera;
    this.picked = picked;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer = Optional.empty();
          canvas.redraw();
        });
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (tool.isEmpty()) {
            canvas.fit();
          }
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y));
    canvas.addListener(SWT.KeyDown, this::key);
    // Most systems open a menu as the button goes down, before it is known whether a drag follows.
    canvas.addListener(SWT.MenuDetect, event -> event.doit = event.detail != SWT.MENU_MOUSE);
    Drawing.keepKeys(canvas);
  }

  Optional<MapTool> tool() {
    return tool;
  }

  void setTool(Optional<MapTool> next) {
    tool = next;
  }

  boolean isDragging() {
    return pressed.isPresent() && dragged;
  }

  /** Returns where the pointer rests over the canvas. */
  Optional<Point> pointer() {
    return pointer.filter(place -> pressed.isEmpty());
  }

  private Spot spot(Point pixel) {
    return new Spot(camera.mapX(pixel.x), camera.mapY(pixel.y));
  }

  private Optional<Floor> floor() {
    return canvas.floor().filter(floor -> tool.isPresent());
  }

  private void press(Event event) {
    pressed = Optional.of(new Point(event.x, event.y));
    dragged = false;
    grabbed = OptionalInt.empty();
    floor().filter(floor -> !isSecondary(event) && tool.get().movesAnchors()).ifPresent(this::grab);
    canvas.setFocus();
  }

  /** Takes the nearest anchor that may be moved, if one is within reach. */
  private void grab(Floor floor) {
    Spot here = spot(pressed.orElseThrow());
    List<Spot> spots = floor.spots();
    double nearest = GRAB / camera.scale();
    int first = floor.anchors().isEditable() ? 0 : floor.pins().size();
    for (int index = first; index < spots.size(); index++) {
      if (here.to(spots.get(index)) < nearest) {
        nearest = here.to(spots.get(index));
        grabbed = OptionalInt.of(index);
      }
    }
  }

  private void move(Event event) {
    Point place = new Point(event.x, event.y);
    pointer = Optional.of(place);
    if (pressed.isEmpty()) {
      canvas.redraw();
      return;
    }
    Point last = pressed.get();
    if (dragged || Math.hypot(place.x - last.x, place.y - last.y) >= CLICK) {
      dragged = true;
      pressed = Optional.of(place);
      if (grabbed.isPresent()) {
        floor().ifPresent(floor -> canvas.preview(floor.moving(grabbed.getAsInt(), spot(place))));
      } else {
        boolean pan = (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0;
        drag(place.x - last.x, place.y - last.y, pan);
      }
    }
  }

  private void release(Event event) {
    boolean wasPressed = pressed.isPresent();
    pressed = Optional.empty();
    canvas.redraw();
    Spot here = spot(new Point(event.x, event.y));
    double pixel = 1 / camera.scale();
    if (wasPressed && !dragged && isSecondary(event)) {
      openMenu(new Point(event.x, event.y));
    } else if (wasPressed && floor().isPresent() && (!dragged || grabbed.isPresent())) {
      // The map must not be fitted anew under the user's hand.
      camera.pan(0, 0);
      if (dragged) {
        tool.orElseThrow().drop(floor().get(), grabbed.getAsInt(), here.rounded(pixel));
      } else {
        tool.orElseThrow().click(floor().get(), here, grabbed, pixel);
      }
    } else if (wasPressed && !dragged) {
      List<String> labels =
          new ArrayList<>(
              (event.stateMask & SWT.MOD1) == 0 ? List.of() : canvas.selection().labels());
      labelAt(new Point(event.x, event.y))
          .filter(label -> !labels.remove(label))
          .ifPresent(labels::add);
      picked.accept(Picked.points(labels));
    }
  }

  /**
   * A context menu is about the point under the pointer, unless that is among the selected ones.
   */
  private void openMenu(Point place) {
    labelAt(place)
        .filter(label -> !canvas.selection().labels().contains(label))
        .map(Picked::point)
        .ifPresent(picked);
    Menu menu = canvas.getMenu();
    if (menu != null) {
      menu.setLocation(canvas.toDisplay(place));
      menu.setVisible(true);
    }
  }

  /** The fourth modifier is Control on a Mac, and none elsewhere. */
  private static boolean isSecondary(Event event) {
    return event.button == 3 || (event.stateMask & SWT.MOD4) != 0;
  }

  private Optional<String> labelAt(Point place) {
    return canvas
        .view()
        .flatMap(
            view ->
                view.pointAt(place.x, place.y).stream()
                    .mapToObj(view.scene().dots().labels()::get)
                    .findFirst());
  }

  private void key(Event event) {
    int right = KEY_STEP * Drawing.step(event.keyCode, SWT.ARROW_RIGHT, SWT.ARROW_LEFT);
    int down = KEY_STEP * Drawing.step(event.keyCode, SWT.ARROW_DOWN, SWT.ARROW_UP);
    if (right != 0 || down != 0) {
      drag(right, down, (event.stateMask & SWT.SHIFT) != 0);
    } else if (event.character == 'z') {
      canvas.zoomToSelection();
    } else if ("+=-".indexOf(event.character) >= 0) {
      double factor = event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP;
      zoom(factor, canvas.getSize().x / 2, canvas.getSize().y / 2);
    }
  }

  private void drag(int right, int down, boolean pan) {
    if (canvas.isSpatial() && !pan) {
      camera.rotate(right, down);
    } else {
      camera.pan(right, down);
    }
    canvas.changed();
  }

  private void zoom(double factor, int x, int y) {
    camera.zoom(factor, x, y);
    canvas.changed();
  }
}
