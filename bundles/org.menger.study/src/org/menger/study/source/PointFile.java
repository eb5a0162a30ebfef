package org.menger.study.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.PositionFile;
import org.menger.io.site.Positions;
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
   * @param atoms their atoms, or none
   */
  public record Content(Coordinates points, List<Atom> atoms, List<Message> notes) {}

  /** Positions as a file gives them, which may be geographic, in a unit, or partly known. */
  public record Given(Positions positions, List<Message> notes) {}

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

  /** Returns whether it is in ångströms: a structure, and not plain points written as one. */
  public boolean isMolecule(Selection selection) {
    return structure && !model(selection.model()).molecule().atoms().get(0).isStandIn();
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
        List<Message> notes = new ArrayList<>(file.notes().stream().map(Message::of).toList());
        notes.addAll(selection.notes(file.molecule()));
        return new Content(molecule.positions(), molecule.atoms(), notes);
      } catch (InvalidInputException refusal) {
        Message why = refusal.explanation();
        throw InvalidInputException.of(
            new Message(source.name() + ": " + why.statement(), why.remedies()));
      }
    }
    if (isXyz()) {
      return new Content(XyzFile.read(source), List.of(), List.of(Message.of("Read as XYZ.")));
    }
    PositionFile table = PositionFile.readLengths(source, reading, PositionFile.Use.POINTS);
    return new Content(table.coordinates(), List.of(), table.notes());
  }

  /** Reads the file as anchors. */
  public Given anchors() {
    return given(Selection.DEFAULT, PositionFile.Use.ANCHORS);
  }

  /** Reads whole positions to compare with; of a structure, the selected ones. */
  public Given positions(Selection selection) {
    return given(selection, PositionFile.Use.POINTS);
  }

  /** Reads anchors that were typed as the rows of a table. */
  public static Positions typedAnchors(String text) {
    Source rows = Source.of("Anchors", text.getBytes(StandardCharsets.UTF_8));
    return new PointFile(rows, false, ReadOptions.defaults()).anchors().positions();
  }

  private Given given(Selection selection, PositionFile.Use use) {
    if (structure || isXyz()) {
      Content content = read(selection);
      return new Given(Positions.of(content.points()), content.notes());
    }
    PositionFile table = PositionFile.read(source, reading, use);
    return new Given(table.content(), table.notes());
  }

  private boolean isXyz() {
    return source.name().matches("(?i).*\\.xyz(\\.gz)?");
  }
}
