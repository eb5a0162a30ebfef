package org.menger.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.menger.io.internal.file.Archive;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Sources;

/**
 * The library's reader, held to the {@link Limits}. Left alone, it would allocate whatever size a
 * damaged file announces, and follow nested arrays to any depth.
 */
final class BoundedMatReader extends Mat5Reader {
  private static final int DEEPEST = 50;

  /**
   * About the heap that an array within a cell or a structure takes, in bytes, before its numbers.
   */
  private static final int BYTES_PER_ARRAY = 200;

  private final Budget budget;
  private int depth;

  /** What all the variables of one file may still take. */
  private static final class Budget implements BufferAllocator {
    private final Source source;
    private final Mat5Reader.EntryFilter filter;
    private double room = Limits.ARCHIVE_BYTES;

    Budget(Source source, Mat5Reader.EntryFilter filter) {
      this.source = source;
      this.filter = filter;
    }

    void spend(double bytes) {
      room -= bytes;
      if (bytes < 0 || room < 0) {
        throw Archive.tooLarge(source);
      }
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      spend(bytes);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private BoundedMatReader(us.hebi.matlab.mat.types.Source bytes, Budget budget) {
    super(bytes);
    this.budget = budget;
    setBufferAllocator(budget).setEntryFilter(budget.filter).disableSubsystemProcessing();
  }

  /** Returns a reader of the variables that pass a filter. */
  static Mat5Reader of(Source source, byte[] bytes, EntryFilter filter) {
    return new BoundedMatReader(Sources.wrap(bytes), new Budget(source, filter));
  }

  @Override
  protected Mat5Reader createChildReader(us.hebi.matlab.mat.types.Source bytes) {
    return new BoundedMatReader(bytes, budget);
  }

  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    budget.spend(expected == Mat5Type.Matrix ? Math.min(0, tag.getNumBytes()) : tag.getNumBytes());
    return tag;
  }

  @Override
  protected Array readNestedArray() throws IOException {
    if (++depth > DEEPEST) {
      throw budget.source.error(
          "The MATLAB file has arrays within arrays more than " + DEEPEST + " deep.");
    }
    Array array = super.readNestedArray();
    depth--;
    return array;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    budget.spend(BYTES_PER_ARRAY * elements(header));
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    budget.spend(BYTES_PER_ARRAY * elements(header) * Math.max(1, fields));
    return super.readValues(header, fields, names);
  }

  private static double elements(EntryHeader header) {
    return Arrays.stream(header.getDimensions())
        .asDoubleStream()
        .reduce(1, (one, other) -> one * other);
  }
}
