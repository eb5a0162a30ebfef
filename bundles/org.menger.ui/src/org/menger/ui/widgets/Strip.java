package org.menger.ui.widgets;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.menger.ui.Messages;

/** A coloured line of text with buttons, across a grid. It takes no room while it is hidden. */
public final class Strip {

  private final Composite box;
  private Runnable filling = () -> {};

  /** Creates it, hidden. */
  public Strip(Composite parent) {
    box = Theme.unstyled(new Composite(parent, SWT.NONE));
    Flow.wrapping(100).applyTo(box);
    Theme.onChange(parent, () -> filling.run());
    hide();
  }

  /** Shows words with an edge of a colour, and buttons after them. */
  public void show(int colour, String words, List<Choice> buttons) {
    filling = () -> fill(colour, words, buttons);
    filling.run();
  }

  /** Hides it. */
  public void hide() {
    filling = () -> {};
    reveal(false);
  }

  /** Returns whether its window or its part has closed. */
  public boolean isDisposed() {
    return box.isDisposed();
  }

  private void fill(int colour, String words, List<Choice> buttons) {
    Stream.of(box.getChildren()).forEach(Control::dispose);
    Theme theme = Theme.of(box.getParent());
    box.setBackground(Theme.colour(theme.tint(colour, 0.16)));
    GridLayoutFactory.fillDefaults()
        .numColumns(2 + buttons.size())
        .extendedMargins(4, 6, 4, 4)
        .applyTo(box);
    Label edge = Theme.unstyled(new Label(box, SWT.NONE));
    edge.setBackground(Theme.colour(colour));
    GridDataFactory.fillDefaults().hint(4, 1).applyTo(edge);
    Label label = Theme.unstyled(new Label(box, SWT.WRAP));
    label.setText(Messages.literal(words));
    label.setBackground(box.getBackground());
    label.setForeground(Theme.colour(theme.ink()));
    Flow.wrapping(100).align(SWT.FILL, SWT.CENTER).applyTo(label);
    buttons.forEach(choice -> choice.button(box));
    reveal(true);
  }

  private void reveal(boolean shown) {
    if (!box.isDisposed()) {
      ((GridData) box.getLayoutData()).exclude = !shown;
      box.setVisible(shown);
      box.getParent().layout(true, true);
    }
  }
}
