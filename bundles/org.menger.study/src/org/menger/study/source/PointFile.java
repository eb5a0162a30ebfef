package org.menger.study.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.PositionFile;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Selection;
import org.menger.pdb.formats.StructureFile;
import org.menger.pdb.formats.XyzFile;

/** A file of known positions: a structure, an XYZ file or a table. It keeps the last model read. */
public final class PointFile {
  private final Source source;
  private final boolean structure;
  private final ReadOptions reading;
  private int model;
  private StructureFile parsed;

  /**
   * What the file holds.
   *
   * @param points the positions
   * @param atoms their atoms, or none
   * @param notes how it was read
   */
  public record Content(Coordinates points, List<Atom> atoms, List<String> notes) {}

  /** Wraps a source; the reading options apply if it is a table. */
  public PointFile(Source source, boolean structure, ReadOptions reading) {
    this.source = source;
    this.structure = structure;
    this.reading = reading;
  }

  /** Wraps a file, and tells a structure by its name or its first line. */
  public static PointFile of(Path file, ReadOptions reading) {
    Source source = Source.of(file);
    return new PointFile(
        source, StructureFile.recognizes(source, Files.isRegularFile(file)), reading);
  }

  /** Returns the bytes. */
  public Source source() {
    return source;
  }

  /** Returns whether it is a PDB or mmCIF file. */
  public boolean isStructure() {
    return structure;
  }

  /** Returns one model of a structure, with all of its atoms. */
  public synchronized StructureFile model(int wanted) {
    if (model != wanted) {
      parsed = StructureFile.read(source, wanted);
      model = wanted;
    }
    return parsed;
  }

  /** Reads the positions; of a structure, the selected ones. */
  public Content read(Selection selection) {
    if (structure) {
      StructureFile file = model(selection.model());
      try {
        Molecule molecule = selection.apply(file.molecule());
        return new Content(molecule.positions(), molecule.atoms(), file.notes());
      } catch (InvalidInputException refusal) {
        throw new InvalidInputException(source.name() + ": " + refusal.getMessage(), refusal);
      }
    }
    if (source.name().matches("(?i).*\\.xyz(\\.gz)?")) {
      return new Content(XyzFile.read(source), List.of(), List.of("Read as XYZ."));
    }
    PositionFile table = PositionFile.read(source, reading);
    return new Content(table.content(), List.of(), table.notes());
  }
}
