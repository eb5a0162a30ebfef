package org.menger.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.Column;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Units;
import org.menger.text.Spelling;

/** The names that people give to the columns of a pair list. */
public final class ColumnNames {
  private static final Map<String, Column> ROLES = new HashMap<>();
  private static final Pattern UNIT =
      Pattern.compile(
          "\\s*[(\\[].*|[ _./-]+(in )?([munkc]?m|ms|us|s|ft|mi|a|dbm?|deg|degrees|\u00e5|angstroms?|met(er|re)s?)$");

  /** The a of "node a" is no ångström. */
  private static final Pattern FIRST_OF_TWO = Pattern.compile("(?!dist|lower|upper).*[ _.-]a");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern FIRST =
      Pattern.compile(
          "(from|source|src).*|.*(from|source)|(node|i?id|point|atom|sensor|name|label|city|site|station|sample|host|var|vertex|index|item|anchor|tag|device|p|n|v)(1|a|i|x)");
  private static final Pattern SECOND =
      Pattern.compile(
          "(target|dest|dst).*|to(id|node|point|name|station)|(id|node|point)to|.*target|(node|i?id|point|atom|sensor|name|label|city|site|station|sample|host|var|vertex|index|item|anchor|tag|device|p|n|v)(2|b|j|y)");

  private static final Set<String> TIMES =
      Set.of(
          "time",
          "t",
          "timestamp",
          "stamp",
          "datetime",
          "date",
          "epoch",
          "utc",
          "zeit",
          "unixtime",
          "millis");
  private static final Set<String> SIGNALS =
      Set.of("signal", "signalstrength", "power", "rxpower", "rxlevel", "rsrp");
  private static final Pattern DECIBELS =
      Pattern.compile(
          "(?i)(.*[^\\p{L}])?(rssi|rss|dbm)([^\\p{L}].*)?|db|.*[(\\[]db[)\\]]|(signal|power|level)[ _]db");

  private static final Pattern SIMILARITY =
      Pattern.compile(
          ".*(similarity|similarities|identity|affinity|kinship|relatedness).*|(cos|cosine)?sim(score|matrix)?|ani|aai|pident|(percent|perc|pct)id(ent)?|ibs|pihat|tanimoto");
  private static final Pattern CORRELATION =
      Pattern.compile(
          ".*(correlation|covariance|pearson|spearman|kendall).*|corr?(matrix)?|corrcoef");
  private static final Pattern EITHER =
      Pattern.compile(
          "r2?|rho|tau|cov|cos|score|overlap|proximity|(cosine|jaccard|dice|s[oø]rensen)(index|coef.*|score)?");
  private static final Pattern COUNT =
      Pattern.compile(
          "(raw|n|num)?(contact|interaction|cooccurrence|count|freq|frequency|read)s?(counts?|frequency)?");
  private static final Pattern ARRIVAL = word("pseudo.?(range|distance)s?|toa");
  private static final Pattern DIFFERENCE = word("tdoas?|(range|time).?diff(erence)?s?");
  private static final Pattern OPPOSITE =
      Pattern.compile(".*(dissim|dist|diverg|minus).*|1(00)?[a-z].*");

  static {
    define(Column.A, "a i u first start origin row tag tagid station tx von");
    define(Column.B, "b j v second to end col column anchor anchorid neighbor neighbour rx nach");
    define(Column.DISTANCE, "distance dist d dij range length len rtt latency delay dissimilarity");
    define(Column.DISTANCE, "tof timeofflight flighttime traveltime");
    define(Column.DISTANCE, "measured measurement value distanz abstand entfernung distancia");
    define(Column.LOWER, "lower lb lo low lowerbound lowerlimit lol dmin mindist mindistance");
    define(Column.UPPER, "upper ub hi high up upperbound upperlimit upl dmax maxdist maxdistance");
    define(
        Column.REFERENCE,
        "reference ref refid referenceid refanchor referenceanchor anchorref refstation referencestation master");
    define(Column.WEIGHT, "weight weights w wt");
    define(Column.SIGMA, "sigma \u03c3 stdev stddev std sd standarddeviation uncertainty");
  }

  private ColumnNames() {}

  private static void define(Column column, String names) {
    Stream.of(names.split(" ")).forEach(name -> ROLES.put(name, column));
  }

  private static Pattern word(String words) {
    return Pattern.compile(
        "(?i)(?!.*(sigma|std|err|rate|angle))(.*[^\\p{L}])?(" + words + ")([^\\p{L}].*)?");
  }

  /** Returns a name in lower case, without its unit, spaces or punctuation. */
  public static String key(String name) {
    String lower = name.length() > 100 ? "" : Units.without(name.strip()).toLowerCase(Locale.ROOT);
    String bare =
        FIRST_OF_TWO.matcher(lower).matches() ? lower : UNIT.matcher(lower).replaceFirst("");
    return PUNCTUATION.matcher(bare).replaceAll("");
  }

  /** Returns what a column of this name holds, or SKIP if the name is not known. */
  public static Column role(String name) {
    String key = key(name);
    if (ROLES.containsKey(key)) {
      return ROLES.get(key);
    }
    if (FIRST.matcher(key).matches()) {
      return Column.A;
    }
    return SECOND.matcher(key).matches() ? Column.B : Column.SKIP;
  }

  /** Returns the test for the names of a role. */
  public static Predicate<String> as(Column role) {
    return name -> role(name) == role;
  }

  /** Returns the test for names whose {@link #key} matches a pattern. */
  public static Predicate<String> keyed(String pattern) {
    Pattern keys = Pattern.compile(pattern);
    return name -> keys.matcher(key(name)).matches();
  }

  /** Returns whether a name is that of a distance or of a bound. */
  public static boolean isLength(String name) {
    return Set.of(Column.DISTANCE, Column.LOWER, Column.UPPER).contains(role(name));
  }

  /** The same, unless it is a single letter, which could as well be a point's. */
  public static boolean spellsLength(String name) {
    return name.length() > 1 && isLength(name);
  }

  /** Returns whether a row names the columns of a pair list. */
  public static boolean headPairs(Row row) {
    if (row.filledCount() < 3 || row.hasNumber()) {
      return false;
    }
    List<String> names = row.cells().stream().limit(100).toList();
    return names.stream()
            .anyMatch(name -> isLength(name) || isDecibels(name) || timing(name).isPresent())
        || names.stream().map(ColumnNames::role).toList().containsAll(List.of(Column.A, Column.B));
  }

  /** Returns whether a name announces arrivals or their differences, if either. */
  public static Optional<Values> timing(String name) {
    String text = name.length() <= 100 ? name : "";
    if (DIFFERENCE.matcher(text).matches()) {
      return Optional.of(Values.DIFFERENCE);
    }
    return Optional.of(Values.ARRIVAL).filter(kind -> ARRIVAL.matcher(text).matches());
  }

  /** Returns the kind of likeness that a column's name or a title announces, if any. */
  public static Optional<ReadOptions.Values> likeness(String name) {
    String key = key(name);
    if (OPPOSITE.matcher(key).matches()) {
      return Optional.empty();
    }
    if (CORRELATION.matcher(key).matches()) {
      return Optional.of(Values.CORRELATION);
    }
    // In capitals, DST is PLINK's share of alleles that two people have in common.
    return Optional.of(Values.SIMILARITY)
        .filter(kind -> SIMILARITY.matcher(key).matches() || name.equals("DST"));
  }

  /**
   * Returns whether a name is given to similarities and to distances alike, as r and cosine are.
   */
  static boolean mayBeLikeness(String name) {
    return EITHER.matcher(key(name)).matches();
  }

  /** Returns whether a name is given to counts of meetings, which are many for near points. */
  static boolean isCount(String name) {
    return COUNT.matcher(key(name)).matches();
  }

  /** Returns whether a name is one that columns of times have. */
  public static boolean isTime(String name) {
    return TIMES.contains(key(name));
  }

  /** Returns whether a name says that its column holds decibels. */
  static boolean isDecibels(String name) {
    return name.length() <= 100 && DECIBELS.matcher(name).matches();
  }

  /** Returns whether a name is one that columns of signal strengths have. */
  public static boolean isSignal(String name) {
    return isDecibels(name) || SIGNALS.contains(key(name));
  }

  /** Returns the column with a name, in any case, or else with that name and a unit; or -1. */
  public static int find(Row header, String name) {
    String key = key(name);
    int exact = header.find(name::equalsIgnoreCase);
    boolean bare = !key.isEmpty() && key.equals(name.toLowerCase(Locale.ROOT));
    return exact < 0 && bare ? header.find(other -> key(other).equals(key)) : exact;
  }

  /** Returns the column that an option gives by its name or its number from 1, or else another. */
  public static int stated(Table table, Row header, Optional<String> option, int otherwise) {
    if (option.isEmpty()) {
      return otherwise;
    }
    String name = option.get();
    int width = Math.max(header.filledWidth(), table.ahead().get(0).filledWidth());
    int named = find(header, name);
    int number = Numbers.isCount(name) ? Integer.parseInt(name) : 0;
    if (named < 0 && (number < 1 || number > width)) {
      String all = header.names(IntStream.range(0, width)) + ".";
      String near = Spelling.suggestion(List.of(name), header.cells());
      throw table.error(
          header.line(), "There is no column " + Source.quote(name) + ", only " + all + near);
    }
    return named >= 0 ? named : number - 1;
  }
}
