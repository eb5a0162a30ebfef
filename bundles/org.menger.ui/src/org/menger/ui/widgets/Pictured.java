package org.menger.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A part whose picture can be saved. */
public interface Pictured {
  /** Returns the control that shows the picture. */
  Control picture();

  /** Paints the picture at that control's size. */
  void paint(GC graphics);

  /**
   * Returns what encodes the picture, as it is now, as a PNG file's bytes. That may run in a job.
   */
  default Supplier<byte[]> png() {
    Point size = picture().getSize();
    Image image = new Image(picture().getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
    GC graphics = new GC(image);
    try {
      paint(graphics);
      graphics.dispose();
      ImageLoader loader = new ImageLoader();
      int zoom = Math.max(100, picture().getMonitor().getZoom() / 100 * 100);
      loader.data = new ImageData[] {image.getImageData(zoom)};
      return () -> {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
      };
    } finally {
      graphics.dispose();
      image.dispose();
    }
  }
}
