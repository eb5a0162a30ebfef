package org.menger.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.text.TextFormat;

/**
 * What a table shows. Cells are made only when they are seen, sorted or filtered.
 *
 * @param count the number of rows
 * @param fields the columns
 * @param labels the labels that a row selects
 */
public record Rows(int count, List<Field> fields, IntFunction<List<String>> labels) {
  public static final Rows NONE = new Rows(0, List.of(), row -> List.of());

  /**
   * A column.
   *
   * @param title its heading
   * @param explanation its tooltip
   * @param text each row's cell
   * @param value what it sorts by, if not by its text
   */
  public record Field(
      String title,
      String explanation,
      IntFunction<String> text,
      Optional<IntToDoubleFunction> value) {
    /** Returns a column of text. */
    public static Field text(String title, String explanation, IntFunction<String> text) {
      return new Field(title, explanation, text, Optional.empty());
    }

    /** Returns a column of numbers with so many significant digits. */
    public static Field number(
        String title, String explanation, int digits, IntToDoubleFunction value) {
      return new Field(
          title,
          explanation,
          row ->
              Double.isFinite(value.applyAsDouble(row))
                  ? TextFormat.figure(value.applyAsDouble(row), digits)
                  : "",
          Optional.of(value));
    }
  }

  /** Returns the rows that have every word of a filter in a column of text, in the wanted order. */
  int[] arranged(String filter, String sortedBy, boolean descending) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    List<Field> texts = fields.stream().filter(field -> field.value.isEmpty()).toList();
    IntStream kept =
        IntStream.range(0, count)
            .filter(
                row ->
                    filter.isBlank()
                        || words.stream()
                            .allMatch(
                                word ->
                                    texts.stream()
                                        .anyMatch(
                                            field ->
                                                field
                                                    .text
                                                    .apply(row)
                                                    .toLowerCase(Locale.ROOT)
                                                    .contains(word))));
    Optional<Field> key = fields.stream().filter(field -> field.title.equals(sortedBy)).findFirst();
    return key.isEmpty()
        ? kept.toArray()
        : kept.boxed().sorted(order(key.get(), descending)).mapToInt(Integer::intValue).toArray();
  }

  /** Rows without a value come last either way. */
  private Comparator<Integer> order(Field field, boolean descending) {
    if (field.value.isPresent()) {
      double[] keys =
          IntStream.range(0, count)
              .mapToDouble(field.value.get())
              .map(value -> descending ? -value : value)
              .toArray();
      return Comparator.comparingDouble(row -> keys[row]);
    }
    Comparator<Integer> byText =
        Comparator.comparing(
            field.text::apply,
            Comparator.comparingInt(
                    (String text) ->
                        text.chars().allMatch(Character::isDigit)
                            ? text.length()
                            : Integer.MAX_VALUE)
                .thenComparing(String.CASE_INSENSITIVE_ORDER));
    return descending ? byText.reversed() : byText;
  }
}
