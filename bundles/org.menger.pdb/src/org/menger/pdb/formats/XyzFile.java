package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.menger.core.Coordinates;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.ForeignFormat;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.internal.text.Lines;
import org.menger.io.internal.text.Numbers;
import org.menger.pdb.Models;

/** XYZ files. Of the first frame, points keep the labels that we write, or are numbered. */
public final class XyzFile {
  private XyzFile() {}

  /** Reads a source. */
  public static Coordinates read(Source source) {
    return source.read(
        ReadOptions.defaults(), file -> read(source, Lines.of(ForeignFormat.screen(file))));
  }

  private static Coordinates read(Source source, Lines lines) {
    String first = Objects.toString(lines.next(), "").strip();
    if (!first.matches("[1-9]\\d{0,8}")) {
      throw source.error(
          1, "An XYZ file begins with the number of atoms, not " + Source.quote(first) + ".");
    }
    int count = Integer.parseInt(first);
    Limits.requireRoom(source, 1, count, 0);
    boolean ours = Objects.toString(lines.next(), "").startsWith("Menger:");
    List<String> labels = new ArrayList<>();
    double[] positions = new double[3 * count];
    for (int atom = 0; atom < count; atom++) {
      String[] words = Objects.toString(lines.next(), "").strip().split("\\s+", 5);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * atom + axis] =
            words.length < 4 ? Double.NaN : Numbers.POINT.parse(words[axis + 1]);
        if (!Double.isFinite(positions[3 * atom + axis])) {
          throw source.error(
              atom + 3L,
              "Expected an element and three coordinates for atom %s of %s."
                  .formatted(atom + 1, count));
        }
      }
      labels.add(ours && words.length == 5 ? words[4] : Integer.toString(atom + 1));
    }

    return new Coordinates(labels, 3, positions);
  }

  static void write(Models models, List<String> labels, Writer out) throws IOException {
    for (double[] positions : models.positions()) {
      out.append(labels.size() + "\nMenger: element, x, y, z, label\n");
      for (int index = 0; index < labels.size(); index++) {
        String element = models.atoms().get(index).element();
        out.append(element.charAt(0)).append(element.substring(1).toLowerCase(Locale.ROOT));
        for (int axis = 0; axis < 3; axis++) {
          out.append(' ').append(CsvOutput.number(positions[3 * index + axis]));
        }
        out.append(' ').append(labels.get(index).replaceAll("\\p{Cntrl}", " ")).append('\n');
      }
    }
  }
}
