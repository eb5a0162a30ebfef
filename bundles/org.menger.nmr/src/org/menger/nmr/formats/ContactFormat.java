package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.ResidueData;

/**
 * CASP's RR files, and bare lists of residue pairs: two numbers, then any two limits, then any
 * score.
 */
final class ContactFormat {
  /** The field's usual definition of a contact, in ångströms. */
  static final double CONTACT = 8;

  private static final Pattern HEADER = Pattern.compile("\\s*PFRMAT\\s+RR\\b");
  private static final Pattern KEYWORD =
      Pattern.compile("(PFRMAT|TARGET|AUTHOR|REMARK|METHOD|MODEL|RMODE)(\\s.*)?|END");
  private static final Pattern LETTERS = Pattern.compile("[A-Z]+");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final Pattern ROW =
      Pattern.compile("[A-Z]?\\d{1,6}[\\s,;]+[A-Z]?\\d{1,6}([\\s,;].*)?");

  /**
   * PLMC and EVcouplings write each residue's letter after its number, and then a 0 before the
   * score.
   */
  private static final Pattern COUPLING =
      Pattern.compile("(\\d+)\\s+[A-Z-]\\s+(\\d+)\\s+[A-Z-]\\s+\\S+\\s+(\\S+)");

  private static final Pattern COLUMNS =
      Pattern.compile(
          "(?i)(i|res\\w*1)[\\s,;]+(j|res\\w*2)([\\s,;]+(p|prob\\w*|score|dist\\w*|conf\\w*))?");

  /** From CASP14 on, a row may have the chance of a contact and then those of ten bins. */
  private static final int BINNED_WORDS = 13;

  private ContactFormat() {}

  private static String plain(String line) {
    String text = line.replaceFirst("(?s)#.*", "").strip();
    Matcher coupling = COUPLING.matcher(text);
    return coupling.matches() ? coupling.replaceFirst("$1 $2 $3") : text;
  }

  private static boolean isPreamble(String line) {
    return line.isEmpty()
        || line.startsWith(">")
        || Stream.of(KEYWORD, LETTERS, COLUMNS).anyMatch(form -> form.matcher(line).matches());
  }

  /**
   * Returns whether some first lines are those of an RR file, which no table of distances
   * resembles.
   */
  static boolean isDeclared(List<String> lines) {
    List<String> text =
        lines.stream().map(ContactFormat::plain).filter(line -> !line.isEmpty()).toList();
    List<String> rows = text.stream().dropWhile(ContactFormat::isPreamble).limit(3).toList();
    return text.stream().anyMatch(line -> HEADER.matcher(line).lookingAt())
        || !rows.isEmpty()
            && text.stream()
                .takeWhile(ContactFormat::isPreamble)
                .anyMatch(line -> line.matches("[A-Z]{10,}"))
            && rows.stream()
                .allMatch(row -> ROW.matcher(row).matches() && SEPARATOR.split(row).length == 5);
  }

  static Suitability suitability(Passage passage) {
    List<String> rows =
        passage.lines().stream()
            .map(ContactFormat::plain)
            .filter(line -> !isPreamble(line))
            .limit(20)
            .toList();
    if (isDeclared(passage.lines().stream().limit(500).toList())) {
      return Suitability.CERTAIN;
    }
    Predicate<String> numeric =
        row ->
            ROW.matcher(row).matches()
                && SEPARATOR
                    .splitAsStream(row)
                    .skip(2)
                    .allMatch(word -> !Double.isNaN(Passage.number(word)));
    return Suitability.LIKELY.when(
        !rows.isEmpty()
            && rows.stream()
                .allMatch(row -> numeric.test(row) && SEPARATOR.split(row).length <= 5));
  }

  static void read(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("a list of contacts");
    List<ResidueData.Pair> pairs = new ArrayList<>();
    List<String> sequence = new ArrayList<>(List.of(">protein"));
    int models = 0;
    for (int row = 0; row < passage.lines().size() && models < 2; row++) {
      String line = plain(passage.lines().get(row));
      models += line.matches("MODEL\\s+\\d+") ? 1 : 0;
      boolean letters =
          pairs.isEmpty() && LETTERS.matcher(line).matches() && !KEYWORD.matcher(line).matches();
      sequence.add(letters ? line : "");
      if (!isPreamble(line)) {
        pairs.add(pair(line, passage.place(row)));
      }
    }
    if (models > 1) {
      contents.note("Of its models, only the first is read.");
    }
    if (pairs.isEmpty()) {
      throw passage.place(0).error("The list has no pair of residues.");
    }
    if (sequence.stream().skip(1).anyMatch(line -> !line.isEmpty())) {
      FastaFormat.declare(
          new Passage(contents, passage.name(), sequence, passage.firstLine() - 1, false));
    }
    boolean distances =
        passage.lines().stream()
            .map(ContactFormat::plain)
            .anyMatch(line -> COLUMNS.matcher(line).matches() && line.matches("(?i).*dist.*"));
    Optional<ResidueData> map = MapFormat.ofList(pairs, distances, passage.place(0));
    map.ifPresent(
        any -> contents.note("Its last column is taken for distances, and not for scores."));
    contents.add(map.orElseGet(() -> new ResidueData.PairRows(pairs, false, passage.place(0))));
  }

  private static ResidueData.Pair pair(String line, Place place) {
    String[] words = SEPARATOR.split(line);
    double[] numbers = Stream.of(words).skip(2).mapToDouble(Passage::number).toArray();
    if (!ROW.matcher(line).matches()
        || words.length > 5 && words.length != BINNED_WORDS
        || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw place.error(
          "A contact is two residue numbers, then any two limits, then any score; this is %s.",
          Source.quote(line));
    }
    boolean limited = words.length == 4 || words.length == 5;
    double lower = limited ? numbers[0] : 0;
    double upper = limited ? numbers[1] : CONTACT;
    if (lower < 0 || upper < lower || upper == 0) {
      throw place.error("The limits %s and %s are no range of distances.", words[2], words[3]);
    }
    double score = words.length % 2 == 0 ? Double.NaN : numbers[limited ? 2 : 0];
    return new ResidueData.Pair(
        List.of(words[0].replaceAll("\\d", ""), words[1].replaceAll("\\d", "")),
        Integer.parseInt(words[0].replaceAll("\\D", "")),
        Integer.parseInt(words[1].replaceAll("\\D", "")),
        lower,
        upper,
        score,
        place);
  }
}
