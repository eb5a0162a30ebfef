package org.menger.io.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/**
 * Reads MEGA's distance format: commands, then each taxon after a "#", then a triangle without its
 * diagonal.
 */
public final class MegaFile {
  private final Words words;
  private Optional<Packing> stated = Optional.empty();
  private String missing = "?";
  private int count;

  private MegaFile(Words words) {
    this.words = words;
  }

  /** Reads the matrix. */
  public static RowSource read(OpenFile file) throws IOException {
    return new ArrayRows(new MegaFile(new Words(file, "[;=")).readTaxa(), "from a MEGA file");
  }

  private StoredArray readTaxa() {
    words.next();
    while (!words.peek().startsWith("#")) {
      String word = words.keyword();
      if (word.equals("!FORMAT")) {
        readFormat();
      } else if (word.startsWith("!")) {
        words.skipCommand();
      } else {
        // The first versions have a title and comments without any mark.
        words.restOfLine();
      }
    }
    List<String> labels = new ArrayList<>();
    while (words.peek().startsWith("#")) {
      StringBuilder label = new StringBuilder(words.next().substring(1));
      while (!words.beginsLine() && !words.isAt(Words.END) && !words.peek().startsWith("#")) {
        label.append(' ').append(words.next());
      }
      // What follows in braces is the taxon's group.
      labels.add(label.toString().replaceFirst("[_ ]?\\{[^{]*}$", "").strip());
      words.requireRoom(labels.size());
    }
    if (labels.size() < 2 || count > 0 && count != labels.size()) {
      String otherwise = ". If it holds sequences, compute their distances in MEGA first.";
      throw words.error(
          "The file names %s taxa above its matrix%s"
              .formatted(labels.size(), count > 0 ? ", but NTaxa is " + count + "." : otherwise));
    }
    return StoredArray.ofDistances(readTriangle(labels), labels);
  }

  private List<double[]> readTriangle(List<String> labels) {
    int size = labels.size();
    double[] values = new double[size * (size - 1) / 2];
    String needed = TextFormat.count(values.length, "value");
    int firstLine = 0;
    for (int row = 0, at = 0; row < size; row++) {
      for (int end = at + stated.orElse(Packing.LOWER).length(row, size); at < end; at++) {
        firstLine = firstLine == 0 && words.beginsLine() ? at : firstLine;
        if (words.isAt(Words.END)) {
          throw words.error(
              "The matrix ends after %s of the %s that %s taxa have.".formatted(at, needed, size));
        }
        values[at] = words.number(labels.get(row), missing);
      }
    }
    words.takes(";");
    if (!words.isAt(Words.END) && !Numbers.isText(words.peek())) {
      throw words.error(
          "There are more than the %s that %s taxa have without a diagonal."
              .formatted(needed, size));
    }
    if (stated.isEmpty() && size > 2 && firstLine != 1 && firstLine != size - 1) {
      throw words.error(
          "Nothing says which triangle the values fill. Add !Format DataFormat=LowerLeft; or UpperRight above the taxa.");
    }
    Packing packing = stated.orElse(firstLine == 1 ? Packing.LOWER : Packing.UPPER);
    return packing.unpack(values, size);
  }

  private void readFormat() {
    while (!words.takes(";")) {
      String name = words.keyword();
      words.takes("=");
      if (name.equals("NTAXA") || name.equals("NSEQS")) {
        count = words.pointCount();
        continue;
      }
      String value = words.isAt(";") ? "" : words.keyword();
      if (name.equals("DATATYPE") && !value.startsWith("DIST")) {
        throw words.error(
            "This MEGA file holds sequences, not distances. Compute the pairwise distances in MEGA, and export those.");
      }
      if (name.equals("DATAFORMAT") && value.matches("(LOWER|UPPER).*")) {
        stated = Optional.of(value.startsWith("LOWER") ? Packing.LOWER : Packing.UPPER);
      }
      missing = name.equals("MISSING") ? value : missing;
    }
  }
}
