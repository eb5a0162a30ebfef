package org.menger.ui.pane;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.menger.api.LiveFix;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.study.live.Feed;
import org.menger.study.live.TrackJob;
import org.menger.study.options.Wording;
import org.menger.study.scene.Trails;
import org.menger.ui.Messages;
import org.menger.ui.model.Background;

/**
 * Follows a growing file in a job, and brings the latest fixes of each tag to the display thread.
 */
final class Follower implements TrackJob.Listener {
  /**
   * The fixes of all tags together that stay on the map, which are few enough to be drawn smoothly.
   */
  private static final int MOST_FIXES = 1000;

  private static final long PAUSE_NANOSECONDS = 100_000_000;

  private final Feed feed;
  private final Consumer<Trails> shown;
  private final Consumer<String> news;
  private final Map<String, Deque<LiveFix>> tags = new LinkedHashMap<>();
  private IProgressMonitor monitor = new NullProgressMonitor();
  private boolean changed;
  private long due = System.nanoTime();

  /** Only the display thread uses this. */
  private boolean stopped;

  Follower(Path file, Consumer<Trails> shown, Consumer<String> news) {
    feed = Feed.of(file, true);
    this.shown = shown;
    this.news = news;
  }

  /** Starts the job. If it ends by itself, the reason is announced and the callback follows. */
  void start(TrackJob job, Runnable ended) {
    Job.create(
            Messages.get("Follower.following"),
            (ICoreRunnable)
                own -> {
                  monitor = own;
                  try (feed) {
                    job.run(feed, this);
                  } catch (InvalidInputException refusal) {
                    warn(refusal.explanation());
                  } finally {
                    later(ended);
                  }
                })
        .schedule();
  }

  void stop() {
    stopped = true;
    feed.close();
  }

  @Override
  public void fix(LiveFix fix, Supplier<String> row) {
    Deque<LiveFix> trail = tags.computeIfAbsent(fix.tag(), name -> new ArrayDeque<>());
    trail.add(fix);
    while (trail.size() > Math.max(1, MOST_FIXES / tags.size())) {
      trail.remove();
    }
    changed = true;
  }

  @Override
  public void warn(Message message) {
    later(() -> news.accept(Wording.LABELS.of(message)));
  }

  @Override
  public void flush() {
    if (monitor.isCanceled()) {
      feed.close();
    } else if (changed && System.nanoTime() - due > 0) {
      Trails trails = new Trails(tags.values().stream().map(List::copyOf).toList());
      later(() -> shown.accept(trails));
      changed = false;
      due = System.nanoTime() + PAUSE_NANOSECONDS;
    }
  }

  private void later(Runnable action) {
    Background.later(
        () -> {
          if (!stopped) {
            action.run();
          }
        });
  }
}
