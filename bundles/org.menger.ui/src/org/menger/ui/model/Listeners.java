package org.menger.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who hear of a document's changes, each for as long as its widget lasts. */
final class Listeners {
  private final List<Consumer<Change>> listeners = new ArrayList<>();
  private boolean closed;

  void add(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** A listener may dispose of others, which then hear nothing more. */
  void fire(Change change) {
    for (Consumer<Change> listener : List.copyOf(listeners)) {
      if (!closed && listeners.contains(listener)) {
        listener.accept(change);
      }
    }
  }

  void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }
}
