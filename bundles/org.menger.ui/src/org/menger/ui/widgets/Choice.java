package org.menger.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.menger.ui.Messages;
import org.menger.ui.model.Background;

/**
 * Words, and what a click on them does.
 *
 * @param words the text, which may be a user's
 * @param action nothing for words that only stand beside a link
 */
public record Choice(String words, Optional<Runnable> action) {
  /** Ends a line. */
  public static final Choice BREAK = plain("\n");

  /** Returns words that act. */
  public static Choice of(String words, Runnable action) {
    return new Choice(words, Optional.of(action));
  }

  /** Returns words that do not. */
  public static Choice plain(String words) {
    return new Choice(words, Optional.empty());
  }

  /** Puts choices into a link. An action runs after the click, since it may dispose of the link. */
  public static void fill(Link link, List<Choice> choices) {
    link.setText(
        IntStream.range(0, choices.size())
            .mapToObj(
                index -> {
                  String words = Messages.literal(choices.get(index).words).replace('<', '‹');
                  return choices.get(index).action.isPresent()
                      ? "<a href=\"" + index + "\">" + words + "</a>"
                      : words;
                })
            .collect(Collectors.joining("   "))
            .replace("\n   ", "\n"));
    Stream.of(link.getListeners(SWT.Selection))
        .forEach(old -> link.removeListener(SWT.Selection, old));
    link.addListener(
        SWT.Selection,
        event -> choices.get(Integer.parseInt(event.text)).action.ifPresent(Background::later));
  }
}
