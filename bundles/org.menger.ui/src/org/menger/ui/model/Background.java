package org.menger.ui.model;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.menger.study.job.Failures;
import org.menger.study.options.Wording;
import org.menger.ui.Ids;

/** Runs work as an Eclipse job, and brings its result or its failure back to the display thread. */
public final class Background {
  private Background() {}

  /** Work that may take long. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does it. */
    T run(IProgressMonitor monitor) throws IOException;
  }

  /**
   * Starts a job, and returns what cancels it. Exactly one of the two callbacks follows, even if
   * the job is cancelled before it has a result; the second then gets an empty sentence. All our
   * jobs are of the family {@link Ids#PLUGIN}.
   */
  public static <T> Runnable start(
      String name, Work<T> work, Consumer<T> done, Consumer<String> failed) {
    AtomicReference<Runnable> ending = new AtomicReference<>(() -> failed.accept(""));
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = work.run(monitor);
              ending.set(() -> done.accept(result));
            } catch (CancellationException stopped) {
              ending.set(() -> failed.accept(""));
            } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
              if (Failures.isOurFault(failure)) {
                ILog.of(Background.class).error(name + " failed.", failure);
              }
              ending.set(() -> failed.accept(Failures.sentence(failure, Wording.LABELS)));
            }
            later(ending.getAndSet(() -> {}));
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return Ids.PLUGIN.equals(family);
          }
        };
    job.setPriority(Job.SHORT);
    job.addJobChangeListener(IJobChangeListener.onDone(event -> later(ending.get())));
    job.schedule();
    return job::cancel;
  }

  /** Runs something on the display thread, unless the workbench has gone. */
  public static void later(Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(action);
    }
  }
}
