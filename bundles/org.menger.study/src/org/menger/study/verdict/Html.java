package org.menger.study.verdict;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.menger.study.picture.Svg;

/**
 * A page that needs no other file. All text is escaped, and its policy lets no script run and
 * nothing be fetched.
 */
final class Html {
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
   svg, img { max-width: 100%; height: auto } pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f6f6f6; padding: .6rem }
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
    page.append('<')
        .append(name)
        .append('>')
        .append(Svg.escaped(text))
        .append("</")
        .append(name)
        .append(">\n");
  }

  /** Adds a paragraph with a coloured edge, which begins in bold. */
  void marked(int colour, String bold, String plain) {
    page.append("<p class=\"marked\" style=\"border-color: #")
        .append(Integer.toHexString(0x1000000 | colour).substring(1))
        .append("\">");
    element("strong", bold);
    page.append(Svg.escaped(plain)).append("</p>\n");
  }

  void figures(List<Assessment.Figure> figures) {
    within(
        "dl",
        () ->
            figures.forEach(
                figure ->
                    within(
                        "div",
                        () -> {
                          element("dt", figure.name());
                          element("dd", figure.value());
                        })));
  }

  void list(List<String> items) {
    within("ul", () -> items.forEach(item -> element("li", item)));
  }

  void table(List<String> headings, Stream<List<String>> rows) {
    within(
        "table",
        () -> {
          within("tr", () -> headings.forEach(heading -> element("th", heading)));
          rows.forEach(row -> within("tr", () -> row.forEach(cell -> element("td", cell))));
        });
  }

  void png(byte[] picture, String description) {
    page.append("<p><img alt=\"")
        .append(Svg.escaped(description))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(picture))
        .append("\"></p>\n");
  }

  /** Adds a picture that {@link Svg} made, and whose text it has escaped. */
  void svg(String picture) {
    within("p", () -> page.append(picture));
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
