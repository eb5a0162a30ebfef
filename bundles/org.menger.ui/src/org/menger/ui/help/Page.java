package org.menger.ui.help;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.ImageData;

/**
 * A page of the manual as plain text with marked stretches.
 *
 * @param text the words, one paragraph to a line
 * @param spans the marked stretches; one that lies within another comes after it
 * @param anchors where each heading begins, by the name that links give it
 * @param pictures the pictures, by their files' names
 */
public record Page(
    String text, List<Span> spans, Map<String, Integer> anchors, Map<String, ImageData> pictures) {
  /** How a stretch is shown. */
  public enum Mark {
    TITLE,
    HEADING,
    STRONG,
    EMPHASIS,
    CODE,
    FAINT,
    INDENTED,
    LINK,
    PICTURE
  }

  /**
   * A marked stretch.
   *
   * @param end the one after its last
   * @param target where a link leads, or a picture's file
   */
  public record Span(int start, int end, Mark mark, String target) {}
}
