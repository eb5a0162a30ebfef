package org.menger.cli.terminal;

import org.menger.core.Phase;
import org.menger.core.Progress;
import org.menger.core.ProgressListener;
import org.menger.nmr.FoldListener;
import org.menger.study.report.Summary;
import org.menger.text.TextFormat;

/** One line on a terminal that shows how far a long solve or fold has come. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
  private static final long QUIET_NANOSECONDS = 500_000_000;
  private static final long REDRAW_NANOSECONDS = 100_000_000;
  private static final int CELLS_PER_PHASE = 3;
  private static final int CELLS = CELLS_PER_PHASE * Phase.values().length;

  private final Terminal terminal;
  private long due = System.nanoTime() + QUIET_NANOSECONDS;
  private int width;

  /** Draws nothing until the solve has run for a while, and only for a person. */
  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean proceed(Progress progress) {
    if (isDue()) {
      int done =
          CELLS_PER_PHASE * progress.phase().ordinal() + 1 + progress.step() / 10 % CELLS_PER_PHASE;
      draw(bar(done) + Summary.of(progress));
    }
    return true;
  }

  /** Shows how far folding has come. */
  public boolean folding(FoldListener.Progress progress) {
    if (isDue()) {
      draw(
          bar(CELLS * progress.converged() / progress.wanted())
              + progress.converged()
              + " of "
              + progress.wanted()
              + " conformers converged, after "
              + TextFormat.count(progress.annealed(), "annealing"));
    }
    return true;
  }

  private boolean isDue() {
    boolean now = terminal.interactive() && System.nanoTime() - due > 0;
    due = now ? System.nanoTime() + REDRAW_NANOSECONDS : due;
    return now;
  }

  private static String bar(int done) {
    return "[" + "=".repeat(done) + " ".repeat(CELLS - done) + "] ";
  }

  @Override
  public void close() {
    if (width > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal
        .err()
        .append(line)
        .append(" ".repeat(Math.max(0, width - line.length())))
        .append('\r')
        .flush();
    width = line.length();
  }
}
