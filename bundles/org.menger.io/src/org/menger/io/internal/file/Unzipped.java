package org.menger.io.internal.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The content of a gzip file (RFC 1952), within the {@link Limits}. Each member's checksum comes
 * after its data, so closing reads what is left. Java would take a damaged member for the file's
 * end, and that is refused too.
 */
final class Unzipped extends GZIPInputStream {
  private static final int TRAILER = 8;

  private final Source source;
  private final Counted packed;
  private long unpacked;

  /** How many packed bytes had been taken when the inflater was last given some. */
  private long given;

  private boolean ended;

  private Unzipped(Source source, Counted packed, int buffer) throws IOException {
    super(packed, buffer);
    this.source = source;
    this.packed = packed;
  }

  static InputStream of(Source source, InputStream raw, int buffer) throws IOException {
    return new Unzipped(source, new Counted(raw), buffer);
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    given = packed.count;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    // After a failure there is nothing more to check.
    ended = true;
    int read = super.read(buffer, offset, length);
    unpacked += Math.max(0, read);
    Limits.requireModestExpansion(source, packed.count, unpacked);
    if (read < 0) {
      packed.transferTo(OutputStream.nullOutputStream());
      if (packed.filled > given - inf.getRemaining() + TRAILER) {
        throw new ZipException("What follows the last member is no padding.");
      }
    }
    ended = read < 0;
    return read;
  }

  @Override
  public void close() throws IOException {
    try {
      if (!ended) {
        transferTo(OutputStream.nullOutputStream());
      }
    } finally {
      super.close();
    }
  }

  /** Counts the bytes, and those up to the last that is not zero. */
  private static final class Counted extends FilterInputStream {
    private long count;
    private long filled;

    Counted(InputStream raw) {
      super(raw);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      int used = read;
      while (used > 0 && buffer[offset + used - 1] == 0) {
        used--;
      }
      filled = used > 0 ? count + used : filled;
      count += Math.max(0, read);
      return read;
    }

    /**
     * Java looks for another member only if bytes are at hand, which in a pipe they need not be.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
