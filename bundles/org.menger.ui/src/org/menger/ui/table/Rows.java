package org.menger.ui.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.menger.study.job.Html;
import org.menger.study.job.Picked;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;

/**
 * What a table shows. A view adds the columns, whose cells are made only when they are seen, sorted
 * or filtered.
 */
public final class Rows {
  private final String view;
  private final int count;
  private final IntConsumer pick;
  private final Function<Picked, List<IntPredicate>> tests;
  private final List<Field> fields = new ArrayList<>();
  private IntFunction<Optional<Boolean>> box = row -> Optional.empty();
  private BiConsumer<Integer, Boolean> tick = (row, ticked) -> {};
  private IntPredicate faint = row -> false;
  private IntConsumer delete = row -> {};

  /**
   * A column.
   *
   * @param title its heading
   * @param explanation its tooltip
   * @param text each row's cell
   * @param value what it sorts by, if not by its text
   * @param editor takes a row and what was typed in its cell, if that can be done
   */
  public record Field(
      String title,
      String explanation,
      IntFunction<String> text,
      Optional<IntToDoubleFunction> value,
      Optional<BiConsumer<Integer, String>> editor) {
    /** Returns this column with cells that can be typed in. */
    public Field editedBy(BiConsumer<Integer, String> taker) {
      return new Field(title, explanation, text, value, Optional.of(taker));
    }

    /** Returns a column of numbers with so many significant digits. */
    public static Field number(
        String title, String explanation, int digits, IntToDoubleFunction value) {
      IntFunction<String> text = row -> Html.number(value.applyAsDouble(row), digits);
      return new Field(title, explanation, text, Optional.of(value), Optional.empty());
    }
  }

  /**
   * Begins rows without columns.
   *
   * @param view how the keys of the headings and their tooltips begin
   * @param pick hears that the user has gone to a row
   * @param tests for a selection, what finds its row: the closest test first
   */
  public Rows(
      String view, int count, IntConsumer pick, Function<Picked, List<IntPredicate>> tests) {
    this.view = view;
    this.count = count;
    this.pick = pick;
    this.tests = tests;
  }

  /** Returns no rows. */
  public static Rows none() {
    return new Rows("", 0, row -> {}, picked -> List.of());
  }

  /** Puts a box before each row, which switches its measurement on and off. */
  public void switching(Document document, IntFunction<Picked> measurement) {
    ticking(
        row -> document.job().uses(measurement.apply(row)),
        (row, used) -> document.use(measurement.apply(row), used));
  }

  /** Puts a box before each row, and passes on a click on it with the state that is wanted. */
  public void ticking(IntPredicate ticked, BiConsumer<Integer, Boolean> taker) {
    box = row -> Optional.of(ticked.test(row));
    tick = taker;
    faint = ticked.negate();
  }

  /** Returns all rows in their own order, for a table that does not sort. */
  public TableModel asTheyAre() {
    return arranged("", "", true, field -> {});
  }

  /** Puts a box before each row that only marks it, and lets the Delete key take a row away. */
  public void managing(
      IntPredicate marked, BiConsumer<Integer, Boolean> mark, IntConsumer deleter) {
    box = row -> Optional.of(marked.test(row));
    tick = mark;
    delete = deleter;
  }

  /** Adds a column whose words are not fixed. */
  public void add(Field field) {
    fields.add(field);
  }

  /** Adds a column of text. */
  public void text(String key, IntFunction<String> text) {
    add(new Field(words(key), words(key + ".tip"), text, Optional.empty(), Optional.empty()));
  }

  /** Adds a column of text that can be typed in. */
  public void text(String key, IntFunction<String> text, BiConsumer<Integer, String> editor) {
    add(new Field(words(key), words(key + ".tip"), text, Optional.empty(), Optional.of(editor)));
  }

  /** Adds a column of numbers with so many significant digits. A unit follows its heading. */
  public void number(String key, String unit, int digits, IntToDoubleFunction value) {
    add(Field.number(words(key) + unit, words(key + ".tip"), digits, value));
  }

  private String words(String key) {
    return Messages.get(view + "." + key);
  }

  /** Returns the rows that have every word of a filter in a column of text, in the wanted order. */
  Arranged arranged(String filter, String sortedBy, boolean descending, Consumer<Field> sort) {
    List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    IntStream kept =
        IntStream.range(0, count)
            .filter(row -> filter.isBlank() || words.stream().allMatch(word -> has(row, word)));
    Optional<Field> key = fields.stream().filter(field -> field.title.equals(sortedBy)).findFirst();
    if (key.isPresent()) {
      kept = kept.boxed().sorted(order(key.get(), descending)).mapToInt(Integer::intValue);
    }
    List<TableModel.Heading> headings = new ArrayList<>();
    String arrow = descending ? " ▾" : " ▴";
    for (Field field : fields) {
      String title = field.title.equals(sortedBy) ? field.title + arrow : field.title;
      headings.add(new TableModel.Heading(title, field.explanation, field.value.isPresent()));
    }
    return new Arranged(this, kept.toArray(), headings, sort);
  }

  private boolean has(int row, String word) {
    return fields.stream()
        .filter(field -> field.value.isEmpty())
        .anyMatch(field -> field.text.apply(row).toLowerCase(Locale.ROOT).contains(word));
  }

  /** Rows without a value come last either way. */
  private Comparator<Integer> order(Field field, boolean descending) {
    if (field.value.isPresent()) {
      double[] keys = IntStream.range(0, count).mapToDouble(field.value.get()).toArray();
      return Comparator.comparingDouble(row -> descending ? -keys[row] : keys[row]);
    }
    ToIntFunction<String> digits =
        text -> text.chars().allMatch(Character::isDigit) ? text.length() : Integer.MAX_VALUE;
    Comparator<String> byText =
        Comparator.comparingInt(digits).thenComparing(String.CASE_INSENSITIVE_ORDER);
    return Comparator.comparing(field.text::apply, descending ? byText.reversed() : byText);
  }

  /** Some of the rows, in an order. A click on a heading is passed on with its column. */
  record Arranged(Rows rows, int[] order, List<Heading> headings, Consumer<Field> sorter)
      implements TableModel {
    /**
     * Returns the place of a selection's row, or -1. The current one stays if it fits as well as
     * any.
     */
    int find(Picked picked, int current) {
      for (IntPredicate test : rows.tests.apply(picked)) {
        OptionalInt found =
            IntStream.concat(IntStream.of(current), IntStream.range(0, order.length))
                .filter(place -> place >= 0 && test.test(order[place]))
                .findFirst();
        if (found.isPresent()) {
          return found.getAsInt();
        }
      }
      return -1;
    }

    /** Returns how many of the rows there are here, in words. */
    String total() {
      String all = TextFormat.whole(rows.count);
      return order.length < rows.count
          ? Messages.get("VirtualTable.rows", TextFormat.whole(order.length), all)
          : Messages.get(rows.count == 1 ? "VirtualTable.row" : "VirtualTable.rowsShort", all);
    }

    @Override
    public int rowCount() {
      return order.length;
    }

    @Override
    public String text(int row, int column) {
      return rows.fields.get(column).text.apply(order[row]);
    }

    @Override
    public Optional<Boolean> box(int row) {
      return rows.box.apply(order[row]);
    }

    @Override
    public boolean isFaint(int row) {
      return rows.faint.test(order[row]);
    }

    @Override
    public void delete(int row) {
      rows.delete.accept(order[row]);
    }

    @Override
    public void tick(int row, boolean ticked) {
      rows.tick.accept(order[row], ticked);
    }

    @Override
    public boolean isEditable(int column) {
      return rows.fields.get(column).editor.isPresent();
    }

    @Override
    public void edit(int row, int column, String text) {
      rows.fields.get(column).editor.ifPresent(editor -> editor.accept(order[row], text));
    }

    @Override
    public void pick(int row) {
      rows.pick.accept(order[row]);
    }

    @Override
    public void sort(int column) {
      sorter.accept(rows.fields.get(column));
    }
  }
}
