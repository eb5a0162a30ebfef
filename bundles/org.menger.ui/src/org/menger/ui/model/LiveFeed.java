package org.menger.ui.model;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Job;
import org.menger.study.job.Watcher;
import org.menger.study.project.MapSweep;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.Sweep;

/** Watches a job, and passes glimpses of it to the display without slowing it much. */
final class LiveFeed implements Watcher {
  private static final long SHORTEST_PAUSE_NANOSECONDS = 80_000_000;

  /** The pause is at least this many times what a glimpse cost. */
  private static final int COST_FACTOR = 20;

  private final String title;
  private final IProgressMonitor monitor;
  private final Consumer<Live> display;
  private long due = System.nanoTime();

  LiveFeed(String title, IProgressMonitor monitor, Consumer<Live> display) {
    this.title = title;
    this.monitor = monitor;
    this.display = display;
    monitor.beginTask(title, IProgressMonitor.UNKNOWN);
  }

  @Override
  public boolean proceed(Step step) {
    long began = System.nanoTime();
    if (began - due > 0 || step.isFirstPicture()) {
      Live live = new Live(title + ": " + step.status(), step.glimpse());
      monitor.subTask(live.status());
      Background.later(() -> display.accept(live));
      due =
          System.nanoTime()
              + Math.max(SHORTEST_PAUSE_NANOSECONDS, COST_FACTOR * (System.nanoTime() - began));
    }
    return !monitor.isCanceled();
  }

  /** Returns the work of a sweep, which hands each growth to the display thread. */
  static Background.Work<Void> sweeping(
      String title, Job setup, Sweep.Variable variable, double[] values, Shelf<Sweep> sweeps) {
    return monitor -> {
      monitor.beginTask(title, (setup instanceof FoldJob ? 1 : 2) * values.length);
      Consumer<Sweep> grown =
          sweep -> {
            monitor.worked(1);
            Consumer<Sweep> keep = sweep.samples().size() == 1 ? sweeps::add : sweeps::grow;
            Background.later(() -> keep.accept(sweep));
          };
      if (setup instanceof FoldJob fold) {
        MapSweep.run(fold, variable, values, monitor::isCanceled, grown);
      } else if (setup instanceof SolveJob solve) {
        Sweep.run(solve, variable, values, monitor::isCanceled, grown);
      }
      return null;
    };
  }
}
