package org.menger.study.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.PositionFile;
import org.menger.nmr.formats.ResidueLook;
import org.menger.nmr.formats.RestraintFile;
import org.menger.pdb.formats.StructureFile;

/** Files as a project takes them in. */
public final class Sources {
  private Sources() {}

  /** Returns files that are read from the disk whenever they are needed. */
  public static List<Source> of(List<Path> files) {
    return files.stream().map(Source::of).toList();
  }

  /** Reads a file's bytes, so that they no longer depend on the disk. */
  public static Source held(Path file) {
    Source stored = Source.of(file);
    return Source.of(file.toString(), stored.bytes())
        .with(stored.labels().map(labels -> Source.of(labels.name(), labels.bytes())));
  }

  /**
   * Returns whether a file holds NMR restraints or a sequence. One that cannot be read does not.
   */
  public static boolean isForFolding(Path file) {
    try {
      return RestraintFile.recognizes(Source.of(file));
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }

  /** Returns whether a file could be a map, contacts or secondary structure, beside a sequence. */
  public static boolean mayServeFold(Path file) {
    try {
      return Files.isRegularFile(file) && ResidueLook.mayServeFold(Source.of(file));
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }

  /** Returns a refusal of a file, with the advice to fold it if it suits that. */
  public static InvalidInputException pointingToFold(InvalidInputException refusal, Path file) {
    Message message = refusal.explanation();
    if (!message.statement().startsWith(file.toString())
        || !Files.isRegularFile(file)
        || !ResidueLook.suitsFold(Source.of(file))) {
      return refusal;
    }
    Remedy fold =
        Remedy.of(
            "If it is data on a molecule, such as a map or contacts of its residues, use menger fold");
    return InvalidInputException.of(
        new Message(
            message.statement(),
            Stream.concat(Stream.of(fold), message.remedies().stream()).toList()));
  }

  /** Returns whether a file is a table of positions. One that cannot be read is not. */
  public static boolean isPositions(Path file) {
    try {
      return Files.isRegularFile(file) && PositionFile.recognizes(Source.of(file));
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }

  /** Returns whether a file's name is that of a structure, which can give a fold its sequence. */
  public static boolean isStructure(Path file) {
    return StructureFile.recognizes(Source.of(file.toString(), new byte[0]), false);
  }
}
