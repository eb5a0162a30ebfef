package org.menger.ui.help;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.eclipse.swt.graphics.ImageData;
import org.menger.ui.Ids;

/** The pages and pictures of the manual, as the bundle holds them. */
public final class Manual {
  /** The page that the manual opens at. */
  public static final String FIRST = "workbench.md";

  private static final Pattern LISTED =
      Pattern.compile("(?m)^\\| \\[([^\\]]+)]\\(docs/([\\w-]+\\.md)\\)");

  private Manual() {}

  /** Returns the title of each page by its file's name, in the order of the README's table. */
  public static Map<String, String> contents() {
    Map<String, String> titles = new LinkedHashMap<>();
    LISTED
        .matcher(text("README.md"))
        .results()
        .forEach(row -> titles.put(row.group(2), row.group(1)));
    return titles;
  }

  /** Reads a page. */
  public static Page page(String name) {
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    return new PageWriter().write(parser.parse(text("docs/" + name)));
  }

  static ImageData picture(String name) {
    return new ImageData(new ByteArrayInputStream(Ids.bundled("docs/" + name)));
  }

  private static String text(String name) {
    return new String(Ids.bundled(name), StandardCharsets.UTF_8);
  }
}
