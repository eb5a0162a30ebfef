package org.menger.nmr.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.Statement;

/** The distances among Rosetta's constraints. */
final class RosettaFormat {
  static final Pattern PAIR =
      Pattern.compile("\\s*(Named)?(AtomPair|AmbiguousNMRDistance)\\s+\\S+\\s+-?\\d");

  private static final Pattern RESIDUE = Pattern.compile("(-?\\d{1,8})([A-Za-z]?)");

  private final Contents contents;

  /** The blocks that are open, the innermost first, and the rows of the outermost. */
  private final Deque<String> blocks = new ArrayDeque<>();

  private final List<Optional<Statement>> members = new ArrayList<>();
  private Place opened;

  private RosettaFormat(Passage passage) {
    contents = passage.contents();
    opened = passage.place(0);
  }

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(PAIR));
  }

  static void read(Passage passage) {
    passage.contents().recognize("Rosetta's constraints");
    RosettaFormat format = new RosettaFormat(passage);
    passage.rows().forEach(format::readRow);
    if (!format.blocks.isEmpty()) {
      throw format.opened.error("The block that begins here is not closed by END.");
    }
  }

  private void readRow(Place place, List<String> words) {
    String kind = words.get(0);
    opened = blocks.isEmpty() ? place : opened;
    if (kind.matches("(Ambiguous|AmbiguousNMR|Multi|KofN)Constraint")) {
      if (!blocks.isEmpty() || !kind.startsWith("Ambiguous")) {
        members.add(Optional.empty());
      }
      blocks.push(kind);
    } else if (kind.toUpperCase(Locale.ROOT).startsWith("END")) {
      blocks.poll();
    } else if (!kind.startsWith("[")) {
      members.add(
          kind.matches("(Named)?AtomPair|AmbiguousNMRDistance")
              ? distance(words, place)
              : Optional.empty());
    }
    if (blocks.isEmpty() && !members.isEmpty()) {
      if (members.contains(Optional.empty())) {
        contents.skip(
            opened,
            Cause.UNSUPPORTED,
            "constraints other than distances that are BOUNDED, HARMONIC or FLAT_HARMONIC");
      } else {
        List<Statement> all = members.stream().flatMap(Optional::stream).toList();
        contents.add(
            new Statement(
                all.stream().flatMap(one -> one.alternatives().stream()).toList(),
                all.get(0).weight(),
                opened));
      }
      members.clear();
    }
  }

  /** A harmonic well is taken for a range of one deviation to either side. */
  private static Optional<Statement> distance(List<String> words, Place place) {
    if (words.size() < 6) {
      throw place.error("The line is not \"%s atom residue atom residue function\".", words.get(0));
    }
    boolean weighted = words.get(5).equals("SCALARWEIGHTEDFUNC") && words.size() > 7;
    int start = weighted ? 7 : 5;
    IntToDoubleFunction number =
        at -> {
          double value =
              start + at < words.size() ? Passage.number(words.get(start + at)) : Double.NaN;
          if (Double.isNaN(value)) {
            throw place.error("The function %s lacks a number.", Source.quote(words.get(start)));
          }
          return value;
        };
    String function = words.get(start);
    if (!function.matches("BOUNDED|(FLAT_)?HARMONIC")) {
      return Optional.empty();
    }
    boolean bounded = function.equals("BOUNDED");
    double first = number.applyAsDouble(1);
    double second = number.applyAsDouble(function.startsWith("FLAT") ? 3 : 2);
    return Optional.of(
        Statement.of(
            List.of(site(words, 1, place), site(words, 3, place)),
            bounded ? first : first - second,
            bounded ? second : first + second,
            weighted ? number.applyAsDouble(-1) : 1,
            place));
  }

  private static AtomChoice site(List<String> words, int at, Place place) {
    Matcher residue = RESIDUE.matcher(words.get(at + 1));
    if (!residue.matches()) {
      throw place.error(
          "%s is no residue's number, with at most its chain after it.",
          Source.quote(words.get(at + 1)));
    }
    return new AtomChoice.Named(
        residue.group(2), residue.group(1), "", words.get(at), Dialect.ROSETTA);
  }
}
