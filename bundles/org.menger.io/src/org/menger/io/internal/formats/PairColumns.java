package org.menger.io.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Column;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Works out what each column of a pair list holds, from the header or else from the values. */
final class PairColumns {
  private static final Set<String> COUNTERS =
      Set.of("", "id", "index", "no", "nr", "n", "unnamed0", "time", "timestamp", "date", "seq");

  private final Table table;
  private final boolean headed;
  private final boolean log;
  private final boolean ofAnchor;

  /** The header, whose cells are empty if there is none. */
  private final Row names;

  private final List<Row> body;
  private final int width;

  /** The column of times, or -1. */
  private final int time;

  private final Map<Column, Integer> found = new EnumMap<>(Column.class);

  /**
   * Looks at the rows ahead.
   *
   * @param log whether the readings have times, be it only those of their coming
   * @param ofAnchor whether the file is called after an anchor, which its rows then need not name
   */
  PairColumns(Table table, boolean log, boolean ofAnchor) {
    this.log = log;
    this.ofAnchor = ofAnchor;
    Optional<Row> header = table.header();
    this.table = table;
    body = table.ahead();
    int usual = (int) Statistics.quantile(body.size(), index -> body.get(index).width(), 0.5);
    headed = header.isPresent();
    names =
        header
            .map(row -> usual == row.width() + 1 && isCounter() ? row.withCorner() : row)
            .orElseGet(body.get(0)::blank);
    double filled = Statistics.quantile(body.size(), index -> body.get(index).filledWidth(), 0.75);
    width = headed ? names.filledWidth() : (int) filled;
    time = ColumnNames.stated(table, names, table.options().timeColumn(), -1);
    List<Column> stated = table.options().columns();
    if (stated.isEmpty() && table.options().distanceColumn().isPresent()) {
      found.put(
          Column.DISTANCE, ColumnNames.stated(table, names, table.options().distanceColumn(), -1));
    }
    assumeKind(stated);
    if (stated.isEmpty()) {
      recognize();
    }
    for (int column = 0; column < stated.size(); column++) {
      if (stated.get(column) != Column.SKIP && found.put(stated.get(column), column) != null) {
        throw table.error(
            "Two columns have the role " + TextFormat.name(stated.get(column)) + ".",
            Advice.NAME_COLUMNS);
      }
    }
    if (found.containsValue(time)) {
      throw table.error(
          names.line(),
          "The column of times, " + names.name(time) + ", cannot hold anything else too.");
    }
    if (table.kind() != Values.DISTANCE) {
      keepValueAlone();
    }
    requireRoles();
    if (stated.isEmpty() && !log && !table.holdsTimings()) {
      new PairLabels(table, names).require(of(Column.A), of(Column.B), unassigned().toArray());
    }
  }

  private void recognize() {
    if (table.kind() != Values.DISTANCE && !has(Column.DISTANCE)) {
      pickByKind();
    }
    if (headed) {
      byNames();
    } else {
      byValues();
    }
  }

  private void requireRoles() {
    if (has(Column.REFERENCE) != (table.kind() == Values.DIFFERENCE)) {
      throw table.error(
          names.line(),
          "Differences need a column called reference, and no other values have one.",
          Advice.choose("Name every column's role, as in skip,a,b,reference,distance", "columns"));
    }
    // A log of one device need not name it, and nor need one device's arrivals.
    boolean named = !log && !table.holdsTimings();
    if (!named
        && !has(Column.B)
        && has(Column.A)
        && !(ofAnchor && ColumnNames.role(names.cell(of(Column.A))) == Column.A)) {
      found.put(Column.B, found.remove(Column.A));
    }
    if (!has(Column.A) && named
        || !has(Column.B) && !ofAnchor
        || !has(Column.DISTANCE) && !hasBounds()) {
      throw table.error(
          names.line(),
          "A pair list needs two columns of labels and one of distances or bounds, but this has %s."
              .formatted(TextFormat.count(width, "column")),
          Advice.choose("Check what separates the cells", "delimiter"),
          Advice.NAME_COLUMNS);
    }
  }

  /**
   * Takes the values for arrivals or differences if the column that would hold them is called so.
   */
  private void assumeKind(List<Column> stated) {
    int picked = stated.isEmpty() ? of(Column.DISTANCE) : stated.indexOf(Column.DISTANCE);

    boolean ranges = names.any(ColumnNames::isLength);
    int reference = names.find(ColumnNames.as(Column.REFERENCE));
    // Values beside a column of reference anchors are differences, whatever they are called.
    boolean referred =
        stated.isEmpty()
            && reference >= 0
            && table.column(reference).all(table.site().stationary()::contains)
            && !names.any(ColumnNames.keyed("range|distance|dist"));
    if (stated.contains(Column.REFERENCE)
        || referred && !names.any(name -> timing(name).isPresent())) {
      table.assume(Values.DIFFERENCE);
    }
    IntStream columns = picked >= 0 ? IntStream.of(picked) : unassigned().filter(column -> !ranges);
    columns.forEach(column -> timing(names.cell(column)).ifPresent(table::assume));
  }

  /**
   * A bare "difference" may be any dissimilarity, and an "arrival" an airport, unless more says so.
   */
  private Optional<Values> timing(String name) {
    String key = ColumnNames.key(name);
    if (key.matches("diff(erence)?") && namesReference()) {
      return Optional.of(Values.DIFFERENCE);
    }
    return key.startsWith("arrival") && table.kind() == Values.ARRIVAL
        ? Optional.of(Values.ARRIVAL)
        : ColumnNames.timing(name);
  }

  private boolean namesReference() {
    return names.any(ColumnNames.as(Column.REFERENCE));
  }

  /** Finds the column whose name says that it holds the kind of values that is read. */
  private void pickByKind() {
    Predicate<String> fits =
        switch (table.kind()) {
          case RSSI -> ColumnNames::isSignal;
          case ARRIVAL, DIFFERENCE -> name -> timing(name).equals(Optional.of(table.kind()));
          default -> name -> ColumnNames.likeness(name).isPresent();
        };
    int[] named = unassigned().filter(column -> fits.test(names.cell(column))).toArray();
    // That differences lack their reference is the more useful refusal.
    if (named.length > 1 && (table.kind() != Values.DIFFERENCE || namesReference())) {
      throw undecided(named);
    }
    Arrays.stream(named).forEach(column -> found.put(Column.DISTANCE, column));
  }

  private InvalidInputException undecided(int... columns) {
    String all = (columns.length == 2 ? "Both " : "Any of ") + names.names(Arrays.stream(columns));
    String doubt = all + " could be the " + TextFormat.name(table.kind()) + ".";
    return table.error(
        names.line(), doubt, Advice.PICK_COLUMN, Advice.NAME_COLUMNS, Advice.AS_FEATURES);
  }

  private void keepValueAlone() {
    if (!has(Column.DISTANCE) && hasBounds()) {
      throw table.error(names.line(), "Only distances can be bounds.", Advice.PICK_COLUMN);
    }
    found.keySet().removeAll(Set.of(Column.LOWER, Column.UPPER));
    found.keySet().removeIf(role -> role == Column.SIGMA && !table.holdsTimings());
    found.keySet().removeIf(role -> role == Column.WEIGHT && table.kind() == Values.RSSI);
  }

  Row names() {
    return names;
  }

  int time() {
    return time;
  }

  private boolean has(Column role) {
    return found.containsKey(role);
  }

  /** Returns a role's column, or -1. */
  int of(Column role) {
    return found.getOrDefault(role, -1);
  }

  /** Returns the number of columns that the table has. */
  int width() {
    return Math.max(width, table.options().columns().size());
  }

  /** Returns a row's weight. A value that is not plain may lack its sigma. */
  double weightOf(Row row, ValueCells cells, boolean plain) {
    int column = Math.max(of(Column.WEIGHT), of(Column.SIGMA));
    double value = column < 0 ? 1 : table.number(row, column);
    if (Double.isNaN(value) && !(has(Column.SIGMA) && plain)) {
      return 1;
    }
    if (value < 0 && !has(Column.SIGMA)) {
      throw table.error(row, column, "is no weight, which must be 0 or more.", Advice.SKIP_COLUMN);
    }
    return has(Column.SIGMA) ? cells.inverseSigma(row, column) : value;
  }

  /** Returns whether the rows are MDjeep's, whose last four columns name atoms and residues. */
  boolean namesAtoms() {
    return !headed
        && time < 0
        && (width == 8 || width == 10)
        && Stream.of(0, 1).allMatch(at -> table.column(at).all(Numbers::isCount))
        && Stream.of(5, 6).allMatch(at -> table.column(width - at).all(Numbers::isNumber))
        && !hasNumber(width - 1);
  }

  /** Returns a sentence on which column was taken for what. */
  String description() {
    List<String> roles = new ArrayList<>();
    found.forEach((role, at) -> roles.add(TextFormat.name(role) + " from " + names.name(at)));
    String timed = time < 0 ? "" : "time from " + names.name(time) + ", ";
    String unused = namesAtoms() ? "" : Headers.passedOver(names, unassigned());
    return "Took " + timed + TextFormat.list(roles) + unused + ".";
  }

  private void byNames() {
    boolean picked = has(Column.DISTANCE);
    for (int column = 0; column < width; column++) {
      Column role = ColumnNames.role(names.cell(column));
      boolean overridden = picked && ColumnNames.isLength(names.cell(column));
      if (role != Column.SKIP
          && (role != Column.REFERENCE || table.kind() == Values.DIFFERENCE)
          && column != time
          && !overridden
          && !found.containsValue(column)
          && found.putIfAbsent(role, column) != null
          && role == Column.DISTANCE) {
        throw undecided(of(role), column);
      }
    }
    int[] labels = unassigned().filter(column -> !namesCounter(column)).toArray();
    boolean valued = has(Column.DISTANCE) || hasBounds() || has(Column.WEIGHT);
    int needed = (has(Column.A) ? 0 : 1) + (has(Column.B) ? 0 : 1) + (valued ? 0 : 1);
    // Where a counter has to name points, the rows' own numbers in front are the last choice.
    boolean numbered =
        unassigned().count() > needed && namesCounter(0) && table.column(0).countsRows();
    IntStream all = unassigned().filter(column -> column > 0 || !numbered);
    IntStream candidates = labels.length >= needed ? Arrays.stream(labels) : all;
    assignLabels(candidates.filter(this::mayNameDevice).toArray());
    if (!has(Column.DISTANCE) && !hasBounds()) {
      guessValues();
    }
  }

  /** In a log, numbers after the range are a quality or a power, and name no device. */
  private boolean mayNameDevice(int column) {
    if (!log && !table.holdsTimings() || !has(Column.DISTANCE)) {
      return true;
    }
    boolean identifier = ColumnNames.key(names.cell(column)).endsWith("id");
    return table.column(column).isWhole()
        && (column < of(Column.DISTANCE)
            || !has(Column.A) && !has(Column.B) && !ofAnchor
            || identifier);
  }

  /** pandas calls its rows' labels the index, whether or not they count. */
  private boolean namesCounter(int column) {
    String key = ColumnNames.key(names.cell(column));
    return COUNTERS.contains(key) && !(key.equals("index") && table.column(column).isText());
  }

  private void guessValues() {
    int[] numeric =
        unassigned()
            .filter(
                column ->
                    !namesCounter(column)
                        && hasNumber(column)
                        && ColumnNames.role(names.cell(column)) != Column.REFERENCE)
            .toArray();
    List<String> keys =
        Arrays.stream(numeric).mapToObj(column -> ColumnNames.key(names.cell(column))).toList();
    if (numeric.length == 2 && keys.containsAll(List.of("min", "max"))) {
      found.put(Column.LOWER, numeric[keys.indexOf("min")]);
      found.put(Column.UPPER, numeric[keys.indexOf("max")]);
    } else if (numeric.length == 1) {
      found.put(Column.DISTANCE, numeric[0]);
    } else if (numeric.length == 0 && has(Column.WEIGHT)) {
      // Graph tools call an edge's length its weight.
      found.put(Column.DISTANCE, found.remove(Column.WEIGHT));
    } else if (numeric.length > 1) {
      throw undecided(numeric);
    }
  }

  private void byValues() {
    boolean picked = has(Column.DISTANCE);
    int[] texts = unassigned().filter(column -> table.column(column).isText()).toArray();
    assignLabels(texts.length == 2 && width == 3 ? texts : unassigned().toArray());
    int[] numeric = unassigned().filter(column -> width == 3 || hasNumber(column)).toArray();
    if (picked || numeric.length == 0) {
      return;
    }
    if (width == 5 && table.column(4).all(cell -> cell.matches("\\d+/\\d+"))) {
      // Mash ends each row with the hashes that are shared, after the distance and its p-value.
      found.put(Column.DISTANCE, 2);
    } else if (namesAtoms() || numeric.length == 2 && looksLikeBounds(numeric[0], numeric[1])) {
      found.put(Column.LOWER, namesAtoms() ? width - 6 : numeric[0]);
      found.put(Column.UPPER, of(Column.LOWER) + 1);
    } else if (numeric.length == 1) {
      found.put(Column.DISTANCE, numeric[0]);
    } else {
      throw table.error(
          names.line(),
          "There is no header to say what the " + numeric.length + " columns of numbers are.",
          Advice.PICK_COLUMN,
          Advice.NAME_COLUMNS,
          Advice.AS_FEATURES);
    }
  }

  /** Nearly always ordered, and not a varying distance beside a constant weight. */
  private boolean looksLikeBounds(int lower, int upper) {
    long crossed = body.stream().filter(row -> value(row, lower) > value(row, upper)).count();
    boolean weighted = table.column(upper).distinct() == 1 && table.column(lower).distinct() > 1;
    return upper == lower + 1 && 20 * crossed <= body.size() && !weighted;
  }

  private static double value(Row row, int column) {
    return Numbers.either(row.cell(column).replace(',', '.'));
  }

  private boolean hasNumber(int column) {
    return !table.column(column).all(cell -> !Numbers.isNumber(cell));
  }

  private boolean isCounter() {
    return table.column(0).all(Numbers::isCount)
        && !table.column(0).repeats()
        && !table.column(body.get(0).width() - 1).all(String::isEmpty);
  }

  private void assignLabels(int[] candidates) {
    int next = 0;
    for (Column role : List.of(Column.A, Column.B, Column.REFERENCE)) {
      boolean wanted = role != Column.REFERENCE || !headed && table.kind() == Values.DIFFERENCE;
      if (wanted && !has(role) && next < candidates.length) {
        found.put(role, candidates[next++]);
      }
    }
  }

  private IntStream unassigned() {
    return IntStream.range(0, width)
        .filter(column -> column != time && !found.containsValue(column));
  }

  private boolean hasBounds() {
    return has(Column.LOWER) || has(Column.UPPER);
  }
}
