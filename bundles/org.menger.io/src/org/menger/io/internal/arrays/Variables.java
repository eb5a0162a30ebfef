package org.menger.io.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.RowSource;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/**
 * The named contents of a .mat or .npz file, among which the distances and their labels are sought.
 */
final class Variables {
  private static final Remedy PICK = Advice.choose("Any variable can be picked", "variable");

  private final Source source;
  private final String format;
  private final Map<String, StoredArray> arrays = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Map<String, String> unread = new LinkedHashMap<>();

  /** Starts with none. The format is named as in "a MATLAB file". */
  Variables(Source source, String format) {
    this.source = source;
    this.format = format;
  }

  /** Adds numbers, unless there is only one. */
  void add(String name, StoredArray array) {
    if (array.rows().isEmpty() || array.width() < 2) {
      skip(name, "has fewer than two numbers");
    } else {
      arrays.put(name, array);
    }
  }

  void addText(String name, List<String> items) {
    texts.put(name, items);
    skip(name, "is text");
  }

  /** Adds what cannot be distances, with the reason, such as "is complex". */
  void skip(String name, String reason) {
    unread.put(name, reason);
  }

  /**
   * Returns the array of a name; or else the only one, or the only one that has the marks of
   * distances.
   */
  RowSource choose(Optional<String> wanted) {
    String name = wanted.orElseGet(this::only);
    StoredArray array = arrays.get(name);
    if (array == null) {
      String quoted = Source.quote(name);
      String near = Spelling.suggestion(List.of(name), arrays.keySet());
      throw refusal(
          unread.containsKey(name)
              ? "The variable " + quoted + " " + unread.get(name) + "."
              : "There is no variable " + quoted + "." + near);
    }
    List<String> fitting =
        array.pointCount() > 0 ? naming(array.pointCount()) : naming(array.height(), array.width());
    List<String> labels = fitting.stream().map(texts::get).flatMap(List::stream).toList();
    String labelled = fitting.isEmpty() ? "" : ", labelled by " + Source.quote(fitting.stream());
    return new ArrayRows(
        new StoredArray(array.form(), array.rows(), array.height(), array.width(), labels),
        "from the variable " + Source.quote(name) + " of " + format + labelled,
        name,
        arrays.size() > 1 ? List.of(PICK) : List.of(),
        array.rows().listIterator());
  }

  /** Returns for each count a variable with so many different texts, or none if one has none. */
  private List<String> naming(int... counts) {
    List<String> names = new ArrayList<>();
    for (int count : counts) {
      Predicate<List<String>> fits = all -> all.size() == count && Set.copyOf(all).size() == count;
      texts.keySet().stream()
          .filter(name -> fits.test(texts.get(name)))
          .limit(1)
          .forEach(names::add);
    }
    return names.size() == counts.length ? names : List.of();
  }

  private String only() {
    List<String> likely = new ArrayList<>(arrays.keySet());
    likely.removeIf(name -> arrays.size() > 1 && !mayBeDistances(arrays.get(name)));
    if (likely.isEmpty()) {
      throw refusal("No variable is clearly a matrix of distances.");
    } else if (likely.size() > 1) {
      throw refusal("Several variables could be the distances.");
    }
    return likely.get(0);
  }

  /** It is square, has nothing on its diagonal, and is no mask of zeros and ones. */
  private static boolean mayBeDistances(StoredArray array) {
    List<double[]> rows = array.rows();
    if (array.form() == StoredArray.Form.ENTRIES) {
      return array.isSquare()
          && rows.stream().noneMatch(entry -> entry[0] == entry[1] && entry[2] > 0)
          && rows.stream().anyMatch(entry -> entry[2] != 1);
    }
    double largest =
        rows.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    return array.isSquare()
        && IntStream.range(0, rows.size())
            .mapToDouble(row -> rows.get(row)[row])
            .noneMatch(own -> Double.isFinite(own) && own > 1e-6 * largest)
        && rows.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value > 0 && value != 1);
  }

  /** Returns a refusal that goes on to say what the file does hold. */
  private InvalidInputException refusal(String cause) {
    List<String> held = new ArrayList<>();
    if (arrays.isEmpty()) {
      unread.forEach((name, reason) -> held.add(Source.quote(name) + " " + reason));
      String contents =
          held.isEmpty() ? "variables" : "array of real numbers: " + TextFormat.list(held);
      return source.error(cause + " The file holds no " + contents + ".");
    }
    arrays.forEach(
        (name, array) ->
            held.add("%s (%s by %s)".formatted(Source.quote(name), array.height(), array.width())));
    return source.error(cause + " The file holds " + TextFormat.list(held) + ".", PICK);
  }
}
