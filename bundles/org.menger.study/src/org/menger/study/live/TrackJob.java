package org.menger.study.live;

import java.util.Optional;
import java.util.function.Supplier;
import org.menger.api.LiveFix;
import org.menger.api.Result;
import org.menger.api.TrackerModel;
import org.menger.core.Message;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;

/**
 * Everything that decides the fixes of a feed.
 *
 * @param anchors empty if the lines give them
 * @param lag for how many seconds a fix waits for later readings
 */
public record TrackJob(
    Optional<Positions> anchors,
    ReadOptions reading,
    Options options,
    TrackerModel model,
    double lag) {
  /** In seconds. A longer lag gains little for people and vehicles. */
  public static final double USUAL_LAG = 1;

  /** Takes what comes of a feed, on the thread that runs the job. */
  public interface Listener {
    /** Takes the header of the CSV, with its line's end. */
    default void begin(String header) {}

    /** Takes a fix, and what makes its line of CSV. */
    void fix(LiveFix fix, Supplier<String> row);

    /** Takes a note on how the feed is read, or on what came of it. */
    default void note(Message message) {}

    /** Takes a warning. */
    default void warn(Message message) {}

    /** Passes on the fixes so far, since the next may be slow to come. */
    default void flush() {}
  }

  /**
   * Returns the job that goes on where a solve of a log has ended, with all that it has learned.
   */
  public static TrackJob after(Result result, Optional<Positions> anchors, ReadOptions reading) {
    return new TrackJob(anchors, reading, result.options(), TrackerModel.of(result), USUAL_LAG);
  }

  /** Follows a feed until it ends or is closed. */
  public void run(Feed feed, Listener listener) {
    new TrackRun(this, listener).follow(feed);
  }
}
