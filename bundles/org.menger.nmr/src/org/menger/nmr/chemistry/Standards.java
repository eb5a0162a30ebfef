package org.menger.nmr.chemistry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The figures of standards.txt, which releng/standards/derive.py takes from public structures. The
 * file's header names them and explains its rows.
 */
final class Standards {
  /** The words of each row after its first two, by those two. */
  private static final Map<String, List<List<String>>> ROWS = read();

  private Standards() {}

  private static Map<String, List<List<String>>> read() {
    try (InputStream stream = Standards.class.getResourceAsStream("standards.txt")) {
      Map<String, List<List<String>>> rows = new HashMap<>();
      for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        if (!line.startsWith("#")) {
          List<String> words = List.of(line.split(" "));
          rows.computeIfAbsent(words.get(0) + " " + words.get(1), absent -> new ArrayList<>())
              .add(words.subList(2, words.size()));
        }
      }
      return rows;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns whether a residue is one of the twenty amino acids or eight nucleotides. */
  static boolean knows(String residue) {
    return !rows("bond", residue).isEmpty();
  }

  /** Returns the rows of a kind on a residue or class. */
  static List<List<String>> rows(String kind, String subject) {
    return ROWS.getOrDefault(kind + " " + subject, List.of());
  }

  /**
   * Returns the first row of a kind that passes a test, among the relatives at some atoms in turn.
   */
  static Optional<List<String>> find(
      String kind, Template template, List<String> atoms, Predicate<List<String>> test) {
    for (String relative : template.relatives(atoms)) {
      for (List<String> row : rows(kind, relative)) {
        if (test.test(row)) {
          return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the length of a bond or the size of an angle, named from either end. */
  static Optional<Double> value(String kind, Template template, List<String> atoms) {
    List<String> reversed = new ArrayList<>(atoms);
    Collections.reverse(reversed);
    int count = atoms.size();
    return find(
            kind,
            template,
            count == 3 ? atoms.subList(1, 2) : atoms,
            row -> List.of(atoms, reversed).contains(row.subList(0, count)))
        .map(row -> Double.valueOf(row.get(count)));
  }

  /** Returns the numbers of a row, from a word on. */
  static double[] numbers(List<String> row, int from) {
    return row.stream().skip(from).mapToDouble(Double::parseDouble).toArray();
  }
}
