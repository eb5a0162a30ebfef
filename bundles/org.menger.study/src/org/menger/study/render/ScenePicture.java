package org.menger.study.render;

import java.util.Arrays;
import org.menger.study.figure.Box;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Margins;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Picture;
import org.menger.study.job.Picked;
import org.menger.study.scene.Scene;

/**
 * A scene as a camera sees it. The scene keeps to a room of its own, beside its title, its key and
 * its axes.
 *
 * @param camera is not moved
 */
public record ScenePicture(Scene scene, Camera camera, Picked selection) implements Picture {
  /** A raster of more pixels than this is fine enough without being drawn at twice the size. */
  private static final int MOST_DOUBLED = 6_000_000;

  /** A narrower picture is given the height for a key below it. */
  private static final int NARROW = 480;

  /** Returns the whole of a scene, with its widest side to the viewer. */
  public static ScenePicture of(Scene scene) {
    Camera camera = new Camera();
    camera.fit(scene.frame(), scene.spatial());
    return new ScenePicture(scene, camera, Picked.NONE);
  }

  /** Lays a scene's title and key into an area, and gives the camera the room that is left. */
  public static Margins layOut(Scene scene, Camera camera, Medium medium, Box area) {
    boolean bare = scene.headline().isEmpty();
    Margins margins =
        new Margins(medium, area, scene.headline(), bare ? new Legend("") : scene.legend());
    if (scene.spatial() && hasScale(scene, medium)) {
      margins.withBar(camera::scale, scene.legend().unit());
    }
    double axis = !scene.spatial() && hasScale(scene, medium) ? 2.0 * medium.line() + 3 : 0;
    camera.resize(margins.around(camera.aspect()).inset(axis, 0, axis / 6, axis));
    return margins;
  }

  /**
   * Paints everything but the raster, which must lie there already. In a hurry it leaves out what
   * is slow.
   */
  public static void paintOver(View view, Medium medium, Box area, boolean hurried) {
    Box room = view.room();
    if (!view.scene().spatial() && hasScale(view.scene(), medium)) {
      view.across().grid(medium, room);

      medium.frame(room, medium.tones().shade(0.55));
      view.across().below(medium, room.bottom(), view.scene().axes().get(0));
      if (view.scene().dots().dimension() > 1) {
        view.upwards().grid(medium, room);
        view.upwards().along(medium, room.left(), view.scene().axes().get(1));
      }
    }
    medium.within(room, () -> new DetailPainter(view, medium).paint(hurried));
    layOut(view.scene(), view.camera().copy(), medium, area).paint();
  }

  @Override
  public void paint(Medium medium, Box area) {
    Camera own = framed();
    layOut(scene, own, medium, area);
    Selected selected =
        medium.shows(Picture.Part.SELECTION) ? Selected.of(scene, selection) : Selected.NONE;
    View view = View.of(scene, own, medium.tones(), selected, true);
    double density = medium.density();
    int fineness =
        density * density * own.room().right() * own.room().bottom() <= MOST_DOUBLED ? 2 : 1;
    Raster raster = new Raster();
    new BulkPainter(view, raster, (float) density * fineness).paintOutlined();
    if (Arrays.stream(raster.pixels()).anyMatch(colour -> Palette.opacity(colour) > 0)) {
      int[] pixels = fineness == 2 ? raster.halved() : raster.pixels();
      int columns = raster.width() / fineness;
      int rows = raster.height() / fineness;
      medium.within(
          own.room(),
          () -> medium.pixels(pixels, columns, new Box(0, 0, columns / density, rows / density)));
    }
    paintOver(view, medium, area, false);
  }

  @Override
  public double height(double width) {
    double aspect = Math.max(0.45, Math.min(1.2, framed().aspect()));
    return width < NARROW ? aspect * (width - 40) + 130 : aspect * (width - 170) + 60;
  }

  /**
   * A scene that is only turned fills the picture, and of one that is zoomed the picture has what
   * the screen has.
   */
  private Camera framed() {
    Camera own = camera.copy();
    if (own.isPlaced()) {
      own.keepView();
    } else {
      own.frame(scene.frame());
    }
    return own;
  }

  private static boolean hasScale(Scene scene, Medium medium) {
    return !scene.headline().isEmpty() && medium.shows(Picture.Part.SCALE);
  }
}
