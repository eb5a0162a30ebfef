package org.menger.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.menger.api.LiveFix;
import org.menger.api.TrackerModel;
import org.menger.cli.flags.AnchorFlags;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Message;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.option.Option;
import org.menger.study.live.Feed;
import org.menger.study.live.SavedCalibration;
import org.menger.study.live.TrackJob;
import org.menger.study.options.OptionTables;
import org.menger.study.options.Wording;

/** Readings in, fixes out, for as long as they come. */
final class TrackCommand extends Task {
  private static final Set<String> SOLVING = Set.of("height", "below", "above");
  private static final Set<String> READING =
      Set.of(
          "time",
          "timeUnit",
          "rate",
          "values",
          "speed",
          "layout",
          "column",
          "columns",
          "delimiter",
          "decimal",
          "encoding",
          "header",
          "skip");

  /** An interrupted run has at most this long to write the fixes that wait. */
  private static final long GRACE_MILLISECONDS = 2000;

  private final Given<Path> file =
      syntax.argument(
          "FILE",
          Path.class,
          Syntax.Count.ONE,
          "A log, a named pipe or a serial port; - for standard input.");
  private final AnchorFlags anchors = new AnchorFlags(syntax);
  private final Given<Path> calibration =
      syntax.flag(
          "--calibration",
          "REPORT",
          Path.class,
          "The report of an earlier solve --smooth, for the offsets, the scale and the noise of the readings and of the motion.");
  private final Given<Double> lag =
      syntax.flag(
          "--lag",
          "SECONDS",
          Double.class,
          "How long a fix waits for the later readings that improve it. Default: 1.");
  private final Given<Boolean> follow =
      syntax.toggle("-f, --follow", "At the end of the file, wait for it to grow.");
  private final OptionFlags<Options> solving =
      new OptionFlags<>(syntax, OptionTables.SOLVER, option -> SOLVING.contains(option.name()));
  private final OptionFlags<ReadOptions> reading =
      new OptionFlags<>(syntax, OptionTables.READING, option -> READING.contains(option.name()));

  @Override
  public void run(Terminal terminal) {
    ReadOptions forAll =
        reading.applyTo(ReadOptions.defaults(), option -> option.is(Option.Trait.EVERY_FILE));
    TrackJob job =
        new TrackJob(
            anchors.read(forAll, terminal::remark),
            reading.applyTo(ReadOptions.defaults()),
            solving.applyTo(Options.defaults()),
            calibration.value().map(SavedCalibration::read).orElse(TrackerModel.UNCALIBRATED),
            lag.value().orElse(TrackJob.USUAL_LAG));
    Path path = file.required();
    Thread runner = Thread.currentThread();
    try (Feed feed =
        path.toString().equals("-")
            ? Feed.of("standard input", terminal.in())
            : Feed.of(path, follow.required())) {
      Thread hook = new Thread(() -> finish(feed, runner));
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        job.run(feed, new Printer(terminal, feed::close));
      } finally {
        Main.withdraw(hook);
      }
    }
  }

  private static void finish(Feed feed, Thread runner) {
    feed.close();
    try {
      runner.join(GRACE_MILLISECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  /** Writes the fixes to one stream, and all else to the other. */
  private record Printer(Terminal terminal, Runnable stop) implements TrackJob.Listener {
    @Override
    public void begin(String header) {
      terminal.out().print(header);
    }

    @Override
    public void fix(LiveFix fix, Supplier<String> row) {
      terminal.out().print(row.get());
    }

    @Override
    public void note(Message message) {
      terminal.remark(Wording.FLAGS.of(message));
    }

    @Override
    public void warn(Message message) {
      terminal.warn(Wording.FLAGS.of(message));
    }

    /** Once nobody reads the fixes, there is no reason to go on. */
    @Override
    public void flush() {
      if (terminal.out().checkError()) {
        stop.run();
      }
    }
  }
}
