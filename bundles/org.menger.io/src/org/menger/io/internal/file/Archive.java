package org.menger.io.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.menger.core.InvalidInputException;
import org.menger.text.TextFormat;

/** Unpacks the zip archives that workbooks and .npz files are, within the {@link Limits}. */
public final class Archive {
  private Archive() {}

  /** Returns all of a file that is to be held whole. */
  public static byte[] whole(OpenFile file) throws IOException {
    return within(file.source(), file.stream(), Limits.ARCHIVE_BYTES);
  }

  /** Returns the content of each entry by its name, in the archive's order. */
  public static Map<String, byte[]> unpack(Source source, byte[] bytes) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    int room = Limits.ARCHIVE_BYTES;
    try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        try (InputStream stream = archive.getInputStream(entry)) {
          byte[] content = within(source, stream, room);
          CRC32 checksum = new CRC32();
          checksum.update(content);
          if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("An entry's checksum is wrong.");
          }
          room -= content.length;
          entries.put(entry.getName(), content);
        }
      }
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw (ZipException) new ZipException("The archive is damaged.").initCause(damage);
    }
    return entries;
  }

  /** Returns the refusal of a file that unpacks to too much. */
  public static InvalidInputException tooLarge(Source source) {
    return source.error(
        "The file unpacks to more than %s. Save the distances alone, as CSV or .npy."
            .formatted(TextFormat.bytes(Limits.ARCHIVE_BYTES)));
  }

  /** Returns all that is left of a stream, and refuses more than so many bytes. */
  public static byte[] within(Source source, InputStream stream, int room) throws IOException {
    byte[] bytes = stream.readNBytes(room);
    if (stream.read() >= 0) {
      throw tooLarge(source);
    }
    return bytes;
  }
}
