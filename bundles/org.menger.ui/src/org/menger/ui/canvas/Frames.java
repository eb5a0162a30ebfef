package org.menger.ui.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.menger.study.figure.Palette;
import org.menger.study.render.BulkPainter;
import org.menger.study.render.Raster;
import org.menger.study.render.View;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Pen;

/**
 * Keeps a canvas's last frame until something changes. A body that has come to rest is drawn again
 * in a job, smoothed and outlined.
 */
final class Frames {
  private static final long SLOW_NANOSECONDS = 18_000_000;
  private static final int REST_MILLISECONDS = 120;

  /** A frame of more pixels than this is fine enough as it is. */
  private static final int MOST_DOUBLED = 2_500_000;

  private final Control canvas;
  private final Raster raster = new Raster();
  private final Latest refining = new Latest(Messages.get("Frames.smoothingPicture"));
  private Optional<Image> frame = Optional.empty();
  private Optional<View> drawn = Optional.empty();
  private int zoom = 100;
  private int shrink = 1;
  private int shrinkWhenDragged = 1;
  private final Runnable rest = this::refine;

  Frames(Control canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Dispose, event -> invalidate());
  }

  /** Drops the frame. */
  void invalidate() {
    frame.ifPresent(Image::dispose);
    frame = Optional.empty();
    drawn = Optional.empty();
    refining.cancel();
  }

  /**
   * Paints the frame. A scene that is slow to draw has half the resolution for as long as it is
   * dragged, and a very slow map a third. A body would gain nothing from that, as small balls are
   * drawn even if hidden.
   */
  void paint(GC graphics, View view, boolean dragged) {
    if (drawn.filter(old -> old.tones().equals(view.tones())).isEmpty() || shrink > 1 && !dragged) {
      invalidate();
      shrink = dragged ? shrinkWhenDragged : 1;
      long began = System.nanoTime();
      ImageDataProvider provider =
          wanted -> {
            zoom = wanted;
            new BulkPainter(view, raster, wanted / 100f / shrink).paint();
            return Pen.image(raster.pixels(), raster.width());
          };
      frame = Optional.of(new Image(canvas.getDisplay(), provider));
      drawn = Optional.of(view);
      adapt(System.nanoTime() - began, view);
      canvas.getDisplay().timerExec(REST_MILLISECONDS, rest);
    }
    Image image = frame.orElseThrow();
    Rectangle size = image.getBounds();
    graphics.setInterpolation(SWT.NONE);
    graphics.drawImage(
        image, 0, 0, size.width, size.height, 0, 0, shrink * size.width, shrink * size.height);
  }

  /**
   * Enlarging a frame threefold costs more than twofold, so a map keeps a third only for as long as
   * it must.
   */
  private void adapt(long nanoseconds, View view) {
    int most = view.scene().spatial() ? 2 : 3;
    // A crowd of points loses little at half the resolution, so it goes there sooner.
    long slow = shrink == 1 && view.count() > View.FEW ? SLOW_NANOSECONDS / 2 : SLOW_NANOSECONDS;
    boolean quick = shrink > 2 && 2 * nanoseconds < SLOW_NANOSECONDS;
    shrinkWhenDragged = nanoseconds > slow ? Math.min(most, shrink + 1) : quick ? 2 : shrink;
  }

  private void refine() {
    int wanted = zoom;
    View view = drawn.orElse(null);
    if (view != null
        && view.scene().spatial()
        && Preferences.store().getBoolean(Preferences.SMOOTH)) {
      refining.request(() -> fine(view, wanted), this::replace, sentence -> {});
    }
  }

  private static ImageData fine(View view, int zoom) {
    float density = zoom / 100f;
    boolean doubled =
        density * density * view.room().right() * view.room().bottom() <= MOST_DOUBLED;
    Raster own = new Raster();
    new BulkPainter(view, own, doubled ? 2 * density : density).paintOutlined();
    return doubled
        ? Pen.image(Palette.halved(own.pixels(), own.width()), own.width() / 2)
        : Pen.image(own.pixels(), own.width());
  }

  private void replace(ImageData data) {
    int own = zoom;
    ImageDataProvider provider =
        wanted ->
            wanted == own
                ? data
                : data.scaledTo(data.width * wanted / own, data.height * wanted / own);
    frame.ifPresent(Image::dispose);
    frame = Optional.of(new Image(canvas.getDisplay(), provider));
    shrink = 1;
    canvas.redraw();
  }
}
