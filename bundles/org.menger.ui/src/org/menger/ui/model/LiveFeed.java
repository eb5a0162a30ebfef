package org.menger.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.menger.core.Coordinates;
import org.menger.core.Progress;
import org.menger.core.ProgressListener;
import org.menger.study.picture.Shapes;
import org.menger.study.project.Trace;
import org.menger.study.report.Summary;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;

/** Listens to a solve, and passes glimpses of it to the display without slowing it much. */
final class LiveFeed implements ProgressListener {
  private static final long SHORTEST_PAUSE_NANOSECONDS = 80_000_000;

  /** The pause is at least this many times what a glimpse cost. */
  private static final int COST_FACTOR = 20;

  private final IProgressMonitor monitor;
  private final Consumer<Live> display;
  private final Trace.Recorder recorder = new Trace.Recorder();

  /** Each shape is turned to lie over this one, so that the picture does not tumble. */
  private Optional<Coordinates> reference;

  private Optional<Coordinates> shape = Optional.empty();
  private final boolean anchored;
  private long due = System.nanoTime();

  LiveFeed(Dataset dataset, IProgressMonitor monitor, Consumer<Live> display) {
    this.monitor = monitor;
    this.display = display;
    reference = dataset.truth();
    anchored = dataset.isAnchored();
    monitor.beginTask(Messages.get("LiveFeed.solving"), IProgressMonitor.UNKNOWN);
  }

  Trace trace() {
    return recorder.trace();
  }

  @Override
  public boolean proceed(Progress progress) {
    recorder.add(progress);
    long began = System.nanoTime();
    // The first shape is shown at once, however lately a step without one was.
    if (began - due > 0 || shape.isEmpty() && progress.shape().isPresent()) {
      shape = progress.shape().map(this::steadied).or(() -> shape);
      Live live =
          new Live(
              recorder.trace(),
              shape,
              Optional.empty(),
              Messages.get("LiveFeed.solvingShort", Summary.of(progress)));
      monitor.subTask(live.status());
      Background.later(() -> display.accept(live));
      due =
          System.nanoTime()
              + Math.max(SHORTEST_PAUSE_NANOSECONDS, COST_FACTOR * (System.nanoTime() - began));
    }
    return !monitor.isCanceled();
  }

  private Coordinates steadied(Coordinates points) {
    Coordinates steadied =
        reference
            .filter(known -> !anchored)
            .map(known -> Shapes.laidOver(points, known))
            .orElse(points);
    reference = Optional.of(steadied);
    return steadied;
  }
}
