package org.menger.ui.canvas;

import java.io.ByteArrayInputStream;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.menger.core.InvalidInputException;
import org.menger.study.figure.Palette;
import org.menger.study.scene.PlanPixels;
import org.menger.study.site.FloorPlan;
import org.menger.ui.Messages;

/** Decodes floor plans. */
public final class Plans {
  private Plans() {}

  /** Returns a plan's pixels, or says that it is damaged. */
  public static PlanPixels decode(FloorPlan plan) {
    ImageData data;
    try {
      data = new ImageData(new ByteArrayInputStream(plan.bytes()));
    } catch (SWTException | IllegalArgumentException damaged) {
      throw new InvalidInputException(Messages.get("Plans.couldNotBe", plan.name()), damaged);
    }
    int[] pixels = new int[data.width * data.height];
    data.getPixels(0, 0, pixels.length, pixels, 0);
    for (int at = 0; at < pixels.length; at++) {
      RGB colour = data.palette.getRGB(pixels[at]);
      int alpha = data.alphaData == null ? 255 : data.alphaData[at] & 0xFF;
      boolean clear = data.transparentPixel != -1 && pixels[at] == data.transparentPixel;
      int solid = colour.red << 16 | colour.green << 8 | colour.blue;
      pixels[at] = Palette.mix(0xFFFFFF, solid, clear ? 0 : alpha + alpha / 255);
    }
    return PlanPixels.of(data.width, data.height, pixels);
  }
}
