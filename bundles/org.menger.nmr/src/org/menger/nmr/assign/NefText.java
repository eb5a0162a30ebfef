package org.menger.nmr.assign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text of a NEF file, frame by frame. */
final class NefText {
  private static final Pattern BARE =
      Pattern.compile("(?i)(?!data_|save_|loop_|stop_|global_)[^\\s_#$'\";\\[\\]]\\S*");

  private final StringBuilder text = new StringBuilder("data_nef_assigned\n");

  /** Returns a word that a frame's name can hold. */
  static String word(String name) {
    return name.replaceAll("[^\\w.+-]", "_");
  }

  /** Returns some tags once for each of so many ends, numbered from 1. */
  static String numbered(String tags, int ends) {
    return IntStream.rangeClosed(1, ends)
        .mapToObj(end -> tags.replaceAll("\\S+", "$0_" + end))
        .collect(Collectors.joining(" "));
  }

  /** Writes a frame with some items, each a tag and a value, around what a task adds. */
  void frame(String category, String name, List<String> items, Runnable loops) {
    String code = "nef_" + category + (name.isEmpty() ? "" : "_" + name);
    text.append("\nsave_").append(code).append('\n');
    Stream.concat(Stream.of("sf_category nef_" + category, "sf_framecode " + code), items.stream())
        .forEach(
            item -> text.append("  _nef_").append(category).append('.').append(item).append('\n'));
    loops.run();
    text.append("save_\n");
  }

  /** Writes a table unless it is empty. If its first tag is index, its rows are counted there. */
  void loop(String category, String tags, List<? extends List<?>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    text.append("  loop_\n");
    Stream.of(tags.split(" "))
        .forEach(
            tag -> text.append("    _nef_").append(category).append('.').append(tag).append('\n'));
    for (int at = 0; at < rows.size(); at++) {
      text.append("    ").append(tags.startsWith("index ") ? at + 1 + " " : "");
      text.append(values(rows.get(at)).collect(Collectors.joining(" "))).append('\n');
    }
    text.append("  stop_\n");
  }

  /** A list stands for its members, and an empty text or NaN for no value. */
  private static Stream<String> values(Object cell) {
    if (cell instanceof List<?> several) {
      return several.stream().flatMap(NefText::values);
    }
    if (cell instanceof Double number) {
      return Stream.of(
          Double.isFinite(number)
              ? BigDecimal.valueOf(number)
                  .round(MathContext.DECIMAL32)
                  .stripTrailingZeros()
                  .toPlainString()
              : ".");
    }
    String word = cell.toString();
    return Stream.of(
        word.isEmpty() || BARE.matcher(word).matches()
            ? word.replaceFirst("^$", ".")
            : '"' + word.replace('"', '\'') + '"');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
