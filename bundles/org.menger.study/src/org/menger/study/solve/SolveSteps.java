package org.menger.study.solve;

import java.util.List;
import java.util.Optional;
import org.menger.core.Coordinates;
import org.menger.core.Phase;
import org.menger.core.Progress;
import org.menger.core.ProgressListener;
import org.menger.study.figure.Shapes;
import org.menger.study.job.Trace;
import org.menger.study.job.Watcher;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/** Records the steps of a solve, and passes them on to a watcher. */
final class SolveSteps implements ProgressListener, Watcher.Step {
  /** A phase does not know how long it will take, so it counts round and round in its share. */
  private static final int STEPS_TO_A_ROUND = 30;

  private final Watcher watcher;
  private final Trace.Recorder recorder = new Trace.Recorder();
  private final boolean anchored;

  /** Each shape is turned to lie over this one, so that the picture does not tumble. */
  private Optional<Coordinates> reference;

  private Optional<Coordinates> shape = Optional.empty();
  private Progress progress;

  SolveSteps(Dataset dataset, Watcher watcher) {
    this.watcher = watcher;
    reference = dataset.truth();
    anchored = dataset.isAnchored();
  }

  Trace trace() {
    return recorder.trace();
  }

  @Override
  public boolean proceed(Progress latest) {
    progress = latest;
    recorder.add(latest);
    return watcher.proceed(this);
  }

  @Override
  public String status() {
    return TextFormat.name(progress.phase()).replace('-', ' ')
        + (Double.isNaN(progress.misfit())
            ? ""
            : ", step " + progress.step() + ", misfit " + TextFormat.figure(progress.misfit()));
  }

  @Override
  public double share() {
    double round = (progress.step() % STEPS_TO_A_ROUND + 1.0) / STEPS_TO_A_ROUND;
    return (progress.phase().ordinal() + round) / Phase.values().length;
  }

  @Override
  public boolean isFirstPicture() {
    return shape.isEmpty() && progress.shape().isPresent();
  }

  @Override
  public Watcher.Glimpse glimpse() {
    Optional<Coordinates> latest = progress.shape();
    if (latest.isPresent()) {
      shape =
          reference
              .filter(known -> !anchored)
              .map(known -> Shapes.laidOver(latest.get(), known))
              .or(() -> latest);
      reference = shape;
    }
    return new Watcher.Glimpse(trace(), shape, Optional.empty(), List.of());
  }
}
