package org.menger.pdb.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.ForeignFormat;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.text.TextFormat;

/** The models of a PDB or mmCIF file, of which only the wanted ones are parsed. */
final class FileRecords {
  static final String CUT_SHORT = ", so it may have been cut short.";

  private final Source source;
  private final IntPredicate wanted;
  private final Map<String, Optional<ModelRecords>> models = new LinkedHashMap<>();
  private long kept;
  private String format = "";
  private boolean unfinished;

  private FileRecords(Source source, IntPredicate wanted) {
    this.source = source;
    this.wanted = wanted;
  }

  /** Reads the models whose place in the file, from 1, passes a test. Content tells the format. */
  static FileRecords read(Source source, IntPredicate wanted) {
    FileRecords records = new FileRecords(source, wanted);
    records.format = source.read(ReadOptions.defaults(), records::readAtoms);
    if (records.models.isEmpty()) {
      throw source.error(
          "The file has no ATOM or HETATM records, so it is not a PDB or mmCIF structure.");
    }
    return records;
  }

  /** Returns the name of the format. A PDB file may begin with any text. */
  private String readAtoms(OpenFile file) throws IOException {
    Lines lines = Lines.of(ForeignFormat.screen(file));
    String first = lines.next();
    while (first != null && (first.isBlank() || first.startsWith("#"))) {
      first = lines.next();
    }
    if (first != null && first.stripLeading().startsWith("data_")) {
      unfinished = new CifRecords(this).read(source, lines);
      return "mmCIF";
    }
    unfinished = new PdbRecords(source).read(first, lines, this);
    return "PDB";
  }

  /** Counts an atom towards the model of a name, and returns that model if it is wanted. */
  Optional<ModelRecords> modelOfAtom(String name, long line) {
    if (!models.containsKey(name)) {
      boolean parsed = wanted.test(models.size() + 1);
      models.put(name, parsed ? Optional.of(new ModelRecords(source)) : Optional.empty());
    }
    Optional<ModelRecords> model = models.get(name);
    if (model.isPresent()) {
      Limits.requireRoom(source, line, 2 * ++kept, 0);
    }
    return model;
  }

  int modelCount() {
    return models.size();
  }

  /** Returns the wanted models, in the order in which they begin. */
  List<ModelRecords> wantedModels() {
    return models.values().stream().flatMap(Optional::stream).toList();
  }

  /** Returns sentences on how the file was read, given the words that say which models were. */
  List<String> notes(String which) {
    List<String> notes = new ArrayList<>();
    notes.add("Read as " + format + (models.size() > 1 ? ", " + which : "") + ".");
    if (unfinished) {
      String where =
          format.equals("PDB") ? "without an END or ENDMDL record" : "within its table of atoms";
      notes.add("The file stops " + where + CUT_SHORT);
    }
    int leftOut = wantedModels().stream().mapToInt(ModelRecords::leftOut).sum();
    if (leftOut > 0) {
      String records = TextFormat.count(leftOut, "record");
      notes.add("Took the first alternate location of each residue, leaving out " + records + ".");
    }
    return notes;
  }
}
