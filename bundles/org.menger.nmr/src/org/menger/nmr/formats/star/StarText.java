package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.pdb.StarTokens;
import org.menger.text.TextFormat;

/** The structure that NEF and NMR-STAR share: frames of items and of tables. */
final class StarText {
  private StarText() {}

  /**
   * Returns all tables, with the rows of those whose category is wanted. The items of a wanted
   * frame are a table of one row.
   */
  static List<StarLoop> read(Passage passage, Predicate<String> wanted) {
    Contents contents = passage.contents();
    Iterator<String> lines = passage.lines().iterator();
    StarTokens tokens =
        new StarTokens(
            contents.place(0).file(),
            passage.firstLine(),
            () -> lines.hasNext() ? lines.next() : null);
    List<StarLoop> loops = new ArrayList<>();
    Map<String, String> frame = new HashMap<>();
    int frameLine = 0;
    String category = "";
    while (tokens.hasNext()) {
      Place place = contents.place(tokens.line());
      if (tokens.begins("save_")) {
        if (wanted.test(category)) {
          loops.add(StarLoop.ofItems(category, frame, contents.place(frameLine)));
        }
        String name = tokens.next().substring("save_".length());
        category = "";
        frame = new HashMap<>(Map.of(StarLoop.FRAME_NAME, name));
        frameLine = name.isEmpty() ? 0 : place.line();
      } else if (tokens.begins("loop_")) {
        loops.add(loop(tokens, frame, wanted, place));
      } else if (tokens.begins("_")) {
        String name = tokens.next();
        category = category(name);
        if (!tokens.isValue()) {
          throw tokens.error(tokens.line(), "The item before this has no value.");
        }
        frame.put(tag(name), tokens.next().strip());
      } else if (tokens.begins("data_") || tokens.begins("global_")) {
        tokens.next();
      } else {
        throw place.error(Source.quote(tokens.next()) + " stands outside any item or table.");
      }
    }
    if (frameLine > 0) {
      throw tokens.error(
          frameLine,
          "The frame that begins here is not closed by save_, so the file is cut short.");
    }
    return loops;
  }

  private static StarLoop loop(
      StarTokens tokens, Map<String, String> frame, Predicate<String> wanted, Place place) {
    tokens.next();
    List<String> names = new ArrayList<>();
    while (tokens.begins("_")) {
      names.add(tokens.next());
    }
    String category = names.isEmpty() ? "" : category(names.get(names.size() - 1));
    StarLoop loop =
        new StarLoop(category, names.stream().map(StarText::tag).toList(), frame, place);
    boolean keep = wanted.test(category);
    String[] values = new String[names.size()];
    // A value too few or too many shows only at the end, and is likely in the last row that began a
    // line.
    int lastSoundLine = tokens.line();
    boolean inStep = true;
    boolean complete = true;
    while (tokens.isValue() && values.length > 0) {
      int line = tokens.line();
      inStep &= tokens.isLeading();
      lastSoundLine = inStep ? line : lastSoundLine;
      complete = tokens.fill(values);
      if (complete) {
        loop.add(values, line, keep);
      }
    }
    if (!tokens.begins("stop_")) {
      throw place.error(
          "The table that begins here is not closed by stop_"
              + (tokens.hasNext() ? "." : ", so the file is cut short."));
    }
    if (!complete && keep) {
      throw tokens.error(
          lastSoundLine,
          "The row does not have one value for each of the %s."
              .formatted(TextFormat.count(names.size(), "column")));
    }
    tokens.next();
    return loop;
  }

  private static String category(String name) {
    return name.substring(1, Math.max(1, name.indexOf('.'))).toLowerCase(Locale.ROOT);
  }

  private static String tag(String name) {
    return name.substring(name.indexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
