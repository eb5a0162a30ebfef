package org.menger.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.TimeColumn;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;

/**
 * The CSV of {@code rostopic echo -p}. Its header begins with %time, and names each field of a
 * message by its path, as in field.nodes2.distance. A range's anchor and place stand beside it.
 */
final class RosLog implements LogLayout {
  private static final Predicate<String> RANGE =
      ColumnNames.keyed("(ranges?|dis|dists?|distances?|distancefromtag)\\d*");
  private static final Predicate<String> SIGNAL = ColumnNames.keyed("(rssi|rss|rxrssi)\\d*");
  private static final Predicate<String> TAG =
      ColumnNames.keyed("tag|tagid|requesterid|initiatorid");
  private static final Pattern HEADER = Pattern.compile("(?i)[\\s\"]*%time\\W+field");
  private static final Pattern INDEX = Pattern.compile("\\d+$");

  private final Table table;
  private final Row header;
  private final String unnamed;
  private final TimeColumn time;
  private final int tag;
  private final Set<String> stationary;
  private final List<Field> fields;
  private final StatedAnchors anchors = new StatedAnchors();
  private Optional<ValueCells> cells = Optional.empty();

  /** The columns of a value, of its anchor's name or else -1, and of any place. */
  private record Field(int value, int anchor, String otherwise, int[] place) {}

  /**
   * Starts on a table, given the name of a tag and that of an anchor which the rows do not name.
   */
  RosLog(Table table, String unnamed, String ownAnchor) {
    this.table = table;
    header = takeHeader(table).orElseThrow();
    stationary = table.site().stationary();
    int column = timeColumn(table, header);
    time = new TimeColumn(table, column, "time (ns)");
    tag = header.find(name -> TAG.test(leaf(name)));
    Optional<String> picked = table.options().distanceColumn();
    Predicate<String> holds =
        name ->
            picked
                .map(own -> own.equals(name) || own.equals(leaf(name)))
                .orElse((table.kind() == Values.RSSI ? SIGNAL : RANGE).test(leaf(name)));
    fields = header.columns(holds).mapToObj(value -> field(value, ownAnchor)).toList();
    if (fields.isEmpty()
        || fields.stream().map(field -> field.anchor + field.otherwise).distinct().count()
            < fields.size()) {
      throw table.error(
          header.line(),
          "It is not clear which of "
              + header.names(IntStream.range(1, header.width()))
              + " holds the values.",
          Advice.PICK_COLUMN);
    }
    this.unnamed =
        fields.size() == 1
                && (fields.get(0).anchor < 0 || table.column(fields.get(0).anchor).distinct() == 1)
            ? Timeline.UNNAMED
            : unnamed;
  }

  /** Returns a table's header, if ROS wrote it. */
  static Optional<Row> header(Table table) {
    return Stream.concat(table.titles().stream(), table.ahead().stream().limit(1))
        .filter(row -> HEADER.matcher(row.text()).lookingAt())
        .findFirst();
  }

  /** Returns that header, and passes over the rows down to it. */
  private static Optional<Row> takeHeader(Table table) {
    Optional<Row> found = header(table);
    found.ifPresent(
        names ->
            table.skipTitles(
                (int) table.ahead().stream().filter(row -> row.line() <= names.line()).count()));
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no data.");
    }
    return found;
  }

  /** Returns the header of a topic of poses or points, under the names of a table of positions. */
  static Optional<Row> positionHeader(Table table) {
    return takeHeader(table)
        .map(
            header -> {
              List<String> names = new ArrayList<>(header.cells());
              names.set(0, "received");
              names.replaceAll(
                  name ->
                      name.replaceFirst(
                          "^field\\.((.*\\.)?(position|point|translation)\\.)?([xyz]|latitude|longitude|altitude)$",
                          "$4"));
              names.set(timeColumn(table, header), "time");
              return new Row(header.line(), names, header.text());
            });
  }

  /** The sender's own stamp is nearer to the reading than the time of receipt, if it was set. */
  private static int timeColumn(Table table, Row header) {
    int stated =
        table
            .options()
            .timeColumn()
            .map(name -> name.equals("%time") ? 0 : header.cells().indexOf(name))
            .orElse(-1);
    int stamp = header.find(name -> leaf(name).equalsIgnoreCase("stamp"));
    return stated >= 0 ? stated : stamp < 0 || table.column(stamp).all(Numbers::isZero) ? 0 : stamp;
  }

  private static String leaf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private Field field(int value, String ownAnchor) {
    String name = header.cell(value);
    String path = name.substring(0, name.length() - leaf(name).length());
    Matcher last = INDEX.matcher(name);
    Matcher parent = Pattern.compile("(\\d+)\\.$").matcher(path);
    String index = last.find() ? last.group() : "";
    ToIntFunction<String> beside =
        keys ->
            header.find(
                other ->
                    other.startsWith(path)
                        && ColumnNames.key(other.substring(path.length()))
                            .matches("(" + keys + ")" + index));
    int anchor =
        Stream.of("anchorids?|anchors?|responderid|beaconid|destinationid", "ids?|address")
            .mapToInt(beside)
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
    int frame = header.find(other -> leaf(other).equalsIgnoreCase("frame_id"));
    String numbered = index.isEmpty() && parent.find() ? parent.group(1) : index;
    boolean framed =
        anchor < 0
            && numbered.isEmpty()
            && frame >= 0
            && !stationary.contains(ownAnchor)
            && (table.column(frame).distinct() > 1
                || table.column(frame).all(stationary::contains));
    int[] place =
        Stream.of("x", "y", "z")
            .mapToInt(axis -> beside.applyAsInt("(anchor|position|responderlocation)?" + axis))
            .toArray();
    return new Field(
        value,
        framed ? frame : anchor,
        numbered.isEmpty() ? ownAnchor : numbered,
        IntStream.of(place).allMatch(column -> column >= 0) ? place : new int[0]);
  }

  @Override
  public void prepare(PairCollector collector) {
    table.takeFor("the CSV of a ROS topic");
    collector.name(header, fields.stream().map(Field::value).toList(), -1);
    cells = Optional.of(collector.cells());
    table.recognizeNumbers(column -> fields.stream().anyMatch(field -> field.value == column));
    IntStream named = fields.stream().mapToInt(Field::anchor).filter(column -> column >= 0);
    String names = header.names(named);
    table.note(
        "Took the time from %s, the values from %s and the anchors' names from %s."
            .formatted(
                header.name(time.index()),
                header.names(fields.stream().mapToInt(Field::value)),
                names.isEmpty() ? "those of the files or of the fields" : names));
  }

  @Override
  public void read(Row row, Consumer<LogEntry> readings) {
    Optional<Stamp> stamp = time.read(row);
    String device = tag < 0 ? unnamed : table.label(row, tag);
    // An array may be longer in later messages than in the first, which made the header.
    table.requireReaching(row, fields.get(0).value + 1);
    for (Field field : fields) {
      if (field.value < row.width()) {
        String anchor =
            known(
                field.anchor < 0 ? field.otherwise : table.label(row, field.anchor),
                field.otherwise);
        double[] place =
            IntStream.of(field.place).mapToDouble(column -> table.number(row, column)).toArray();
        if (anchors.add(anchor, place) || table.site().anchors().isPresent()) {
          readings.accept(
              LogEntry.range(
                  stamp, device, anchor, cells.orElseThrow().distance(row, field.value)));
        }
      }
    }
  }

  /** The user's anchors may call one by its file, or by a letter before its number. */
  private String known(String name, String otherwise) {
    return Stream.of(
            name,
            "A" + name,
            unnamed.equals(Timeline.UNNAMED) && otherwise.endsWith(name) ? otherwise : name)
        .filter(stationary::contains)
        .findFirst()
        .orElse(name);
  }

  @Override
  public Optional<StatedAnchors> anchors() {
    return Optional.of(anchors);
  }

  @Override
  public boolean hasPlaces() {
    return fields.stream().anyMatch(field -> field.place.length > 0);
  }
}
