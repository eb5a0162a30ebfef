package org.menger.ui.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.menger.study.Outcome;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import org.menger.ui.Settings;

/** Does what a set-up asks for. It runs in a job. */
final class Work {
  private Work() {}

  /**
   * Solves, folds or judges. Nothing comes of a fold that is stopped before its first conformer.
   */
  static Optional<SavedWork> run(
      int number,
      Setup setup,
      Optional<Loaded> earlier,
      IProgressMonitor monitor,
      Consumer<Live> display) {
    int threads = Math.max(1, Settings.store().getInt(Settings.THREADS));
    if (setup.origin() instanceof Origin.Restrained origin) {
      try {
        return Optional.of(
            new SavedFold(
                number,
                setup,
                EnsembleOutcome.of(
                    origin.with(origin.folding().withThreads(threads)),
                    new FoldFeed(monitor, display))));
      } catch (CancellationException stopped) {
        return Optional.empty();
      }
    }
    Dataset dataset = Loaded.of(setup, earlier).edited();
    LiveFeed feed = new LiveFeed(dataset, monitor, display);
    return Optional.of(
        new SavedRun(
            number,
            setup,
            Outcome.solve(dataset, setup.options().withThreads(threads), feed),
            feed.trace()));
  }
}
