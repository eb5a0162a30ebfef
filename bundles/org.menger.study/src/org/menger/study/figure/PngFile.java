package org.menger.study.figure;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes PNG with its resolution. Unlike Java's own encoder it needs none of the desktop's
 * libraries, so SVG needs none.
 */
final class PngFile {
  private PngFile() {}

  /**
   * Returns a file's bytes. The colour at each column and row is 0xAARRGGBB, where AA is the
   * opacity.
   */
  static byte[] of(int columns, int rows, double density, IntBinaryOperator colour) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(4);
    byte[] line = new byte[1 + 4 * columns];
    byte[] buffer = new byte[1 << 16];
    // Each byte is stored as its difference from that of the pixel before.
    line[0] = 1;
    for (int row = 0; row < rows; row++) {
      for (int column = 0, before = 0; column < columns; column++) {
        int own = Integer.rotateLeft(colour.applyAsInt(column, row), 8);
        for (int channel = 0; channel < 4; channel++) {
          line[4 * column + 4 - channel] = (byte) ((own >> 8 * channel) - (before >> 8 * channel));
        }
        before = own;
      }
      deflater.setInput(line);
      if (row == rows - 1) {
        deflater.finish();
      }
      while (row == rows - 1 ? !deflater.finished() : !deflater.needsInput()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
    }
    deflater.end();
    int perMetre = (int) Math.round(density * Plate.INCH / 0.0254);
    ByteBuffer file = ByteBuffer.allocate(packed.size() + 78).putLong(0x89504E470D0A1A0AL);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13).putInt(columns).putInt(rows).put(new byte[] {8, 6}).array());
    chunk(
        file,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(file, "IDAT", packed.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.array();
  }

  private static void chunk(ByteBuffer file, String name, byte[] content) {
    file.putInt(content.length).put(name.getBytes(StandardCharsets.US_ASCII)).put(content);
    CRC32 sum = new CRC32();
    sum.update(file.array(), file.position() - content.length - 4, content.length + 4);
    file.putInt((int) sum.getValue());
  }
}
