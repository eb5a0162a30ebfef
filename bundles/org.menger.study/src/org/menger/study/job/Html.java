package org.menger.study.job;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Plate;
import org.menger.study.figure.Svg;
import org.menger.text.TextFormat;

/**
 * A page that needs no other file. All text is escaped, and its policy lets no script run and
 * nothing be fetched.
 */
public final class Html {
  /** A longer table is cut; the exported coordinates and the JSON report have all. */
  private static final int MOST_ROWS = 500;

  private static final String HEAD =
      """
   <!DOCTYPE html>
   <html lang="en"><head><meta charset="utf-8">
   <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
   <meta name="viewport" content="width=device-width, initial-scale=1">
   <style>
   body { font: 15px/1.5 sans-serif; color: #222; background: #fff; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
   .marked { border-left: 6px solid; padding: .5rem .9rem; background: #f6f6f6 }
   dl { display: flex; flex-wrap: wrap; gap: 1rem 3rem } dt { color: #666 } dd { margin: 0; font-size: 1.5rem }
   svg { max-width: 100%; height: auto } pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f6f6f6; padding: .6rem }
   table { border-collapse: collapse } th, td { text-align: left; padding: .15rem 1.2rem .15rem 0; border-bottom: 1px solid #ddd }
   </style>
   """;

  private final StringBuilder page = new StringBuilder(HEAD);

  Html(String title) {
    element("title", title);
    page.append("</head><body>\n");
    element("h1", title);
  }

  /** Adds an element that holds only text. */
  void element(String name, String text) {
    within(name, () -> page.append(Svg.escaped(text)));
  }

  /** Adds a paragraph with a coloured edge, which begins in bold. */
  void marked(int colour, String bold, String plain) {
    page.append("<p class=\"marked\" style=\"border-color: ").append(Svg.hex(colour)).append("\">");
    element("strong", bold);
    page.append(Svg.escaped(plain)).append("</p>\n");
  }

  void figures(List<Figure> figures) {
    within("dl", () -> figures.forEach(figure -> within("div", () -> term(figure))));
  }

  private void term(Figure figure) {
    element("dt", figure.name());
    element("dd", figure.text());
  }

  void list(List<String> items) {
    within("ul", () -> items.forEach(item -> element("li", item)));
  }

  /** Adds a table under a title, unless it has no rows. */
  public <T> void table(
      String title, List<String> headings, Collection<T> items, Function<T, List<String>> cells) {
    int count = items.size();
    if (count == 0) {
      return;
    }
    element("h2", title);
    if (count > MOST_ROWS) {
      element("p", "These are the first " + MOST_ROWS + " of " + TextFormat.whole(count) + ".");
    }
    Stream<List<String>> rows = items.stream().limit(MOST_ROWS).map(cells);
    within(
        "table",
        () -> {
          within("tr", () -> headings.forEach(heading -> element("th", heading)));
          rows.forEach(row -> within("tr", () -> row.forEach(cell -> element("td", cell))));
        });
  }

  /** Returns a cell with so many significant digits, which is empty if the value is not finite. */
  public static String number(double value, int digits) {
    return Double.isFinite(value) ? TextFormat.figure(value, digits) : "";
  }

  /** Adds a picture under a title. Its pixels are fine enough for a dense screen. */
  public void picture(String title, Picture picture) {
    element("h2", title);
    within("p", () -> page.append(Plate.USUAL.withDensity(2).svg(picture)));
  }

  String finish() {
    return page + "</body></html>\n";
  }

  private void within(String name, Runnable content) {
    page.append('<').append(name).append('>');
    content.run();
    page.append("</").append(name).append(">\n");
  }
}
