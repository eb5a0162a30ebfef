package org.menger.io.internal.file;

import org.menger.core.internal.runtime.Memory;
import org.menger.text.TextFormat;

/** The most that the readers take. Each limit is far above real use. */
public final class Limits {
  /** The longest line, in bytes: a matrix row of 300,000 full-precision numbers. */
  public static final int LINE_BYTES = 8 << 20;

  /** The largest file, unpacked, in bytes. */
  public static final long FILE_BYTES = 16L << 30;

  /**
   * The largest workbook, .npz or .mat file, packed or unpacked, in bytes. These are held whole.
   */
  public static final int ARCHIVE_BYTES = (int) Math.min(512 << 20, Memory.HEAP / 4);

  /** Beyond this many unpacked bytes, a gzip file may expand only by {@link #EXPANSION}. */
  private static final long FREE_EXPANSION = 128L << 20;

  private static final int EXPANSION = 200;

  /** The heap that a pair and a labelled point take while they are read, in bytes. */
  private static final int BYTES_PER_PAIR = 80;

  private static final int BYTES_PER_POINT = 300;

  /** The same for an entry of a matrix: its own 8 bytes, and half of those of its pair. */
  private static final int BYTES_PER_ENTRY = 12;

  private Limits() {}

  static void requireModestExpansion(Source source, long packed, long unpacked) {
    if (unpacked > FREE_EXPANSION && unpacked > EXPANSION * packed) {
      throw source.error(
          "It expands more than %s-fold, past %s. If it really holds data, unpack it first."
              .formatted(EXPANSION, TextFormat.bytes(FREE_EXPANSION)));
    }
  }

  /** Refuses a matrix that the heap could not hold, even if it is full and symmetric. */
  public static void requireRoomForEntries(Source source, long line, long points, long entries) {
    requireRoom(source, line, points, entries * BYTES_PER_ENTRY / BYTES_PER_PAIR);
  }

  /** Refuses data that the heap could not hold. */
  public static void requireRoom(Source source, long line, long points, long pairs) {
    if (points * BYTES_PER_POINT + pairs * BYTES_PER_PAIR > Memory.HEAP
        || pairs > Integer.MAX_VALUE / 4) {
      String data =
          points == 0 ? "The values" : TextFormat.count(points, "point") + " and their values";
      throw source.error(
          line,
          "%s are too many for a heap of %s. Give Java more memory (-Xmx)."
              .formatted(data, TextFormat.bytes(Memory.HEAP)));
    }
  }
}
