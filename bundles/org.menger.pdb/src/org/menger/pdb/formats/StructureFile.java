package org.menger.pdb.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Molecule;
import org.menger.text.TextFormat;

/** One model of a PDB or mmCIF file, with all of its atoms, and notes on how it was read. */
public record StructureFile(Molecule molecule, int modelCount, List<String> notes) {
  private static final Pattern EXTENSION =
      Pattern.compile("(?i).*\\.(pdb\\d*|ent|cif|mmcif)(\\.gz)?");

  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "data_\\S*\\s*|(HEADER|TITLE |REMARK|CRYST1|COMPND|SEQRES|MODEL )\\s[^,;]*|(ATOM  |HETATM)[ \\d]{5} .*");

  /** Returns whether a source is a structure, by its name or else by its first line. */
  public static boolean recognizes(Source source, boolean mayRead) {
    return EXTENSION.matcher(source.name()).matches()
        || mayRead && source.peek().lines().limit(1).anyMatch(FIRST_LINE.asMatchPredicate());
  }

  /** Reads the model with the given place in the file, from 1. The content tells the format. */
  public static StructureFile read(Source source, int model) {
    FileRecords records = FileRecords.read(source, place -> place == model);
    int count = records.modelCount();
    if (model > count) {
      throw source.error(
          "There is no model %s; the file has %s."
              .formatted(model, TextFormat.count(count, "model")));
    }
    Molecule only = records.wantedModels().get(0).takeMolecule();
    return new StructureFile(only, count, records.notes("model " + model + " of " + count));
  }

  /** Returns whether the file stops before its end. */
  public boolean seemsCutShort() {
    return notes.stream().anyMatch(note -> note.endsWith(FileRecords.CUT_SHORT));
  }
}
