package org.menger.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.ui.MenuCommand;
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

  /** Returns words that run a command. */
  public static Choice of(String words, MenuCommand command, IServiceLocator services) {
    return of(words, () -> command.run(services));
  }

  /** Returns words that do nothing. */
  public static Choice plain(String words) {
    return new Choice(words, Optional.empty());
  }

  /** Adds a button for it. The action runs after the click, since it may dispose of the button. */
  void button(Composite parent) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(Messages.literal(words));
    button.setData("name", words);
    button.addListener(SWT.Selection, event -> action.ifPresent(Background::later));
  }

  /** Puts choices into a link. An action runs after the click, since it may dispose of the link. */
  public static void fill(Link link, List<Choice> choices) {
    StringJoiner text = new StringJoiner("  ");
    for (int index = 0; index < choices.size(); index++) {
      Choice choice = choices.get(index);
      String words = Messages.literal(choice.words).replace('<', '‹');
      text.add(choice.action.isPresent() ? "<a href=\"" + index + "\">" + words + "</a>" : words);
    }
    link.setText(text.toString().replace("\n  ", "\n"));
    Stream.of(link.getListeners(SWT.Selection))
        .forEach(old -> link.removeListener(SWT.Selection, old));
    link.addListener(
        SWT.Selection,
        event -> choices.get(Integer.parseInt(event.text)).action.ifPresent(Background::later));
  }
}
