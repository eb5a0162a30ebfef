package org.menger.ui.help;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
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
        .matcher(new String(bytes("README.md"), StandardCharsets.UTF_8))
        .results()
        .forEach(row -> titles.put(row.group(2), row.group(1)));
    return titles;
  }

  /** Reads a page. */
  public static Page page(String name) {
    return new PageWriter()
        .write(
            Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(new String(bytes("docs/" + name), StandardCharsets.UTF_8)));
  }

  static ImageData picture(String name) {
    return new ImageData(new ByteArrayInputStream(bytes("docs/" + name)));
  }

  private static byte[] bytes(String name) {
    try (InputStream content =
        FileLocator.openStream(Platform.getBundle(Ids.PLUGIN), IPath.forPosix(name), false)) {
      return content.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
