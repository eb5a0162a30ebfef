package org.menger.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.menger.io.internal.arrays.MatlabFile;
import org.menger.io.internal.arrays.MegaFile;
import org.menger.io.internal.arrays.NexusFile;
import org.menger.io.internal.arrays.NumpyFile;
import org.menger.io.internal.arrays.TsplibFile;
import org.menger.io.internal.file.ForeignFormat;
import org.menger.io.internal.file.Format;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.text.FeedLines;
import org.menger.io.internal.text.RowSource;
import org.menger.io.internal.workbook.WorkbookRows;

/** The formats that give a file's rows. Whatever gives rows can hold any layout that fits them. */
final class RowFormats {
  private static final List<Format<OpenFile, RowSource>> ALL =
      List.of(
          Format.of(Suitability.CERTAIN, NumpyFile::isSingle, NumpyFile::single),
          Format.of(Suitability.CERTAIN, NumpyFile::isArchive, NumpyFile::archive),
          Format.of(Suitability.CERTAIN, MatlabFile::recognizes, MatlabFile::read),
          Format.of(Suitability.CERTAIN, file -> file.hasText("(?i)^\\s*#nexus"), NexusFile::read),
          Format.of(Suitability.CERTAIN, file -> file.hasText("(?i)^\\s*#mega\\b"), MegaFile::read),
          Format.of(Suitability.LIKELY, file -> file.hasText(TsplibFile.KEYWORD), TsplibFile::read),
          Format.of(
              Suitability.LIKELY, file -> file.head().startsWith("PK\3\4"), WorkbookRows::open),
          Format.of(
              Suitability.LIKELY,
              file -> file.hasText(FeedRows.DEVICE.pattern()),
              file ->
                  new FeedRows(
                      new FeedLines(file.source(), file.stream(), file.options().encoding()),
                      file.options(),
                      () -> 0)),
          Format.otherwise(file -> new TextRows(ForeignFormat.screen(file))));

  private RowFormats() {}

  /** Returns the rows of a file, from a reader that was added or else from one of these. */
  static RowSource open(OpenFile file) throws IOException {
    Optional<RowSource> added = AddedRows.of(file);
    return added.isPresent() ? added.get() : Format.read(ALL, file);
  }
}
