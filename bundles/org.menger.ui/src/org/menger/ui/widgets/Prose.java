package org.menger.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.picture.Palette;
import org.menger.ui.canvas.Theme;

/** Wrapped, selectable text with headings and links. What it is given is never taken for markup. */
public final class Prose {
  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  /** Creates the widget, without text. */
  public Prose(Composite parent) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setMargins(10, 8, 10, 8);
    widget.setCaret(null);
    widget.setAlwaysShowScrollBars(false);
    widget.setLineSpacing(3);
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          styles.stream()
              .filter(
                  style ->
                      offset >= style.start
                          && offset < style.start + style.length
                          && widget.getSelectionCount() == 0)
              .map(style -> style.data)
              .filter(Runnable.class::isInstance)
              .findFirst()
              .ifPresent(action -> ((Runnable) action).run());
        });
  }

  /** Begins a new text. The old one stays in sight until the new one is shown. */
  public void clear() {
    text.setLength(0);
    styles.clear();
  }

  /** Adds a line in bold. */
  public Prose heading(String words) {
    text.append(text.isEmpty() ? "" : "\n");
    styled(words).fontStyle = SWT.BOLD;
    return line("");
  }

  /** Adds a paragraph that begins with a coloured word. */
  public Prose alert(String word, String sentence) {
    StyleRange style = styled(word);
    style.fontStyle = SWT.BOLD;
    style.foreground = Theme.colour(isLight() ? Palette.VERMILION : Palette.ORANGE);
    return line(" " + sentence);
  }

  /** Adds words that can be clicked, in bold if they are selected. */
  public Prose link(String words, boolean selected, Runnable action) {
    StyleRange style = styled(words);
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_LINK;
    style.foreground = Theme.colour(isLight() ? Palette.BLUE : 0x56B4E9);
    style.fontStyle = selected ? SWT.BOLD : SWT.NORMAL;
    style.data = action;
    return this;
  }

  /** Adds words to the paragraph. */
  public Prose words(String words) {
    text.append(words);
    return this;
  }

  /** Adds words and ends the paragraph. */
  public Prose line(String words) {
    return words(words + "\n");
  }

  /** Shows what has been added, at the same place if it is scrolled. */
  public void show() {
    int top = widget.getTopPixel();
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    widget.setTopPixel(top);
  }

  private boolean isLight() {
    return Theme.of(widget).paper() == 0xFFFFFF;
  }

  private StyleRange styled(String words) {
    StyleRange style = new StyleRange();
    style.start = text.length();
    style.length = words.length();
    styles.add(style);
    text.append(words);
    return style;
  }
}
