package org.menger.ui.model;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/**
 * Background work of which only the last request matters. One job runs at a time; requests that
 * come meanwhile replace each other, and results that have been overtaken are dropped.
 */
public final class Latest {
  private final String name;
  private Runnable waiting;
  private boolean running;
  private int generation;

  /** Names the jobs. */
  public Latest(String name) {
    this.name = name;
  }

  /** Drops whatever is still to come once a widget has gone, and returns this. */
  public Latest endingWith(Widget owner) {
    owner.addListener(SWT.Dispose, event -> cancel());
    return this;
  }

  /** Asks for work; see {@link Background#start}. */
  public <T> void request(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
    int own = ++generation;
    waiting =
        () ->
            Background.start(
                name,
                monitor -> work.get(),
                result -> finish(own, () -> done.accept(result)),
                sentence -> finish(own, () -> failed.accept(sentence)));
    if (!running) {
      startWaiting();
    }
  }

  /** Drops whatever has been asked for. */
  public void cancel() {
    generation++;
    waiting = null;
  }

  private void finish(int own, Runnable callback) {
    startWaiting();
    if (own == generation) {
      callback.run();
    }
  }

  private void startWaiting() {
    Runnable next = waiting;
    waiting = null;
    running = next != null;
    if (running) {
      next.run();
    }
  }
}
