package org.menger.io.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/**
 * Reads the DISTANCES block of a NEXUS file (Maddison, Swofford and Maddison, Systematic Biology
 * 46, 590, 1997), with the spellings of SplitsTree. Other blocks are passed over.
 */
public final class NexusFile {
  private final Words words;
  private List<String> taxa = List.of();
  private int count;
  private String triangle = "LOWER";
  private boolean diagonal = true;
  private boolean labelled = true;
  private boolean interleaved;
  private String missing = "?";

  // The matrix, as far as it has been read.
  private final List<String> labels = new ArrayList<>();
  private double[][] rows = {};
  private int[] filled = {};

  private NexusFile(Words words) {
    this.words = words;
  }

  /** Reads the matrix. */
  public static RowSource read(OpenFile file) throws IOException {
    StoredArray matrix = new NexusFile(new Words(file, "[;='\"")).readBlocks();
    return new ArrayRows(matrix, "from a NEXUS file");
  }

  private StoredArray readBlocks() {

    words.next();
    String block = "";
    while (!words.isAt(Words.END)) {
      String command = words.keyword();
      boolean ours = block.equals("TAXA") || block.equals("DISTANCES");
      if (command.equals("BEGIN")) {
        block = words.keyword();
      } else if (command.equals("END") || command.equals("ENDBLOCK")) {
        block = "";
      } else if (ours && command.equals("TAXLABELS")) {
        readTaxa();
      } else if (ours && (command.equals("DIMENSIONS") || command.equals("FORMAT"))) {
        readSettings();
      } else if (block.equals("DISTANCES") && command.equals("MATRIX")) {
        readMatrix();
      }
      if (!command.equals(";") && !words.isAt(Words.END)) {
        words.skipCommand();
      }
    }
    if (rows.length == 0) {
      throw words.error(
          "The NEXUS file has no DISTANCES block with a MATRIX. Compute distances from its characters or trees first.");
    }
    return StoredArray.ofDistances(List.of(rows), labels);
  }

  private void readTaxa() {
    taxa = new ArrayList<>();
    while (!words.isAt(";")) {
      taxa.add(words.next());
      words.requireRoom(taxa.size());
    }
    if (count > 0 && count != taxa.size()) {
      throw words.error(
          "There are " + TextFormat.count(taxa.size(), "label") + ", but NTAX is " + count + ".");
    }
    count = taxa.size();
  }

  private void readSettings() {
    while (!words.isAt(";")) {
      String name = words.keyword();
      name = name.equals("NO") ? name + words.keyword() : name;
      boolean valued = words.takes("=");
      if (name.equals("NTAX")) {
        count = words.pointCount();
        continue;
      }
      String value = valued ? words.next() : "";
      boolean on = !name.startsWith("NO") && !value.matches("(?i)no|false");
      switch (name.replaceFirst("^NO", "")) {
        case "TRIANGLE" -> triangle = value.toUpperCase(Locale.ROOT);
        case "DIAGONAL" -> diagonal = on;
        case "LABELS" -> labelled = on;
        case "INTERLEAVE" -> interleaved = on;
        default -> missing = name.equals("MISSING") ? value : missing;
      }
    }
  }

  private Packing packing() {
    return switch (triangle) {
      case "LOWER" -> diagonal ? Packing.LOWER_DIAGONAL : Packing.LOWER;
      case "UPPER" -> diagonal ? Packing.UPPER_DIAGONAL : Packing.UPPER;
      case "BOTH" -> Packing.FULL;
      default ->
          throw words.error(
              "TRIANGLE must be LOWER, UPPER or BOTH, not " + Source.quote(triangle) + ".");
    };
  }

  private void readMatrix() {
    if (count == 0) {
      throw words.error("No NTAX or TAXLABELS above the matrix says how many points it has.");
    } else if (rows.length > 0) {
      throw words.error("This is a second matrix of distances. Keep one to a file.");
    }
    Packing packing = packing();
    boolean skipsDiagonal = packing == Packing.FULL && !diagonal;
    if (!labelled) {
      labels.addAll(taxa.size() == count ? taxa : Labels.numbered(count));
    }
    rows = new double[count][];
    Arrays.setAll(rows, row -> Vectors.filled(packing.length(row, count), Double.NaN));
    filled = new int[count];
    for (int row = nextRow(-1); row >= 0; row = nextRow(row)) {
      boolean first = !labelled;
      while (filled[row] < rows[row].length) {
        if (skipsDiagonal && filled[row] == row) {
          filled[row]++;
        } else if (interleaved && (!first && words.beginsLine() || words.isAt(";"))) {
          break;
        } else {
          rows[row][filled[row]++] = words.number(labels.get(row), missing);
          first = false;
        }
      }
    }
    // A triangle without a diagonal has an empty row, whose label some programs leave out.
    if (labels.size() == count - 1 && packing == Packing.UPPER) {
      taxa.stream().filter(taxon -> indexOf(taxon) < 0).findFirst().ifPresent(labels::add);
    }
    if (labels.size() < count || unfilledAfter(-1) < count) {
      throw words.error(
          "The matrix ends before the " + count + " rows that NTAX announces are complete.");
    }
    Arrays.setAll(rows, row -> packing.place(row, rows[row]));
  }

  /** Returns the name of the taxon that a word stands for, which may be its number. */
  private String taxon(String word) {
    int number = Numbers.isCount(word) && !taxa.contains(word) ? Integer.parseInt(word) : 0;
    return number >= 1 && number <= taxa.size() ? taxa.get(number - 1) : word;
  }

  /**
   * Case does not matter, and an underscore is a space, unless the list of taxa has both spellings.
   */
  private int indexOf(String name) {
    String spaced = name.replace('_', ' ');
    return IntStream.range(0, labels.size())
        .filter(at -> labels.get(at).replace('_', ' ').equalsIgnoreCase(spaced))
        .filter(
            at -> labels.get(at).equals(name) || !taxa.containsAll(List.of(name, labels.get(at))))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the row that the next values belong to, or -1 at the matrix's end. */
  private int nextRow(int last) {
    if (words.isAt(";")) {
      return -1;
    }
    int row = labelled ? labels.size() : unfilledAfter(last);
    if (labelled && interleaved && indexOf(taxon(words.peek())) >= 0) {
      row = indexOf(taxon(words.next()));
    } else if (labelled && row < count) {
      labels.add(taxon(words.next()));
    }
    if (row == count) {
      throw words.error(
          "%s follows the matrix's %s rows. Check its FORMAT, which says whether it has a diagonal and both triangles."
              .formatted(Source.quote(words.peek()), count));
    }
    return row;
  }

  /**
   * Returns the next row that lacks values, going round from the last to the first; or the count.
   */
  private int unfilledAfter(int last) {
    IntStream round = IntStream.rangeClosed(last + 1, last + count).map(row -> row % count);
    return round.filter(row -> filled[row] < rows[row].length).findFirst().orElse(count);
  }
}
