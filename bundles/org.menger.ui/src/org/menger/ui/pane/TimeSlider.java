package org.menger.ui.pane;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.menger.api.ErrorBars;
import org.menger.core.Track;
import org.menger.study.job.Picked;
import org.menger.study.live.TrackJob;
import org.menger.study.scene.Trails;
import org.menger.study.site.Moments;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Origin;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;

/**
 * Goes through the times of a log, by selecting where each moving device was then. It also plays
 * them, and has the log's file followed as it grows. It is hidden without tracks.
 */
final class TimeSlider {
  private static final int FRAME_MILLISECONDS = 40;

  /** A log is played at its own pace, but so that all of it takes between these seconds. */
  private static final double SHORTEST = 5;

  private static final double LONGEST = 120;

  private final Document document;
  private final Consumer<Optional<Trails>> trails;
  private final ToolItem play;
  private final ToolItem following;
  private final Runnable frame = this::advance;
  private Optional<Follower> follower = Optional.empty();

  /** While it plays: the clock at the latest frame, and the seconds of the log that have passed. */
  private OptionalLong playing = OptionalLong.empty();

  private double elapsed;
  private int shownNumber;
  private final Composite row;
  private final Scale scale;
  private final Label time;
  private final Latest sorting = new Latest(Messages.get("TimeSlider.sortingTimes"));
  private Moments moments = new Moments(List.of());

  TimeSlider(Composite parent, Document document, Consumer<Optional<Trails>> trails) {
    this.document = document;
    this.trails = trails;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 0).applyTo(row);
    play = button(SWT.PUSH, "TimeSlider.play", "TimeSlider.playTip", () -> play(playing.isEmpty()));
    scale = new Scale(row, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
    time = new Label(row, SWT.NONE);
    following =
        button(
            SWT.CHECK,
            "TimeSlider.follow",
            "TimeSlider.followTip",
            () -> followFile(follower.isEmpty()));
    scale.addListener(
        SWT.Selection,
        event -> {
          elapsed = moments.elapsed(scale.getSelection());
          select();
        });
    scale.addListener(SWT.Dispose, event -> follower.ifPresent(Follower::stop));
    sorting.endingWith(scale);
  }

  private ToolItem button(int style, String key, String tip, Runnable action) {
    ToolItem item = new ToolItem(new ToolBar(row, SWT.FLAT | SWT.RIGHT), style);
    item.setText(Messages.get(key));
    item.setToolTipText(Messages.get(tip));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  private void select() {
    document.select(Picked.points(moments.pointsAt(scale.getSelection())));
  }

  private void play(boolean on) {
    playing = on ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
    play.setText(Messages.get(on ? "TimeSlider.pause" : "TimeSlider.play"));
    row.layout();
    if (on) {
      elapsed =
          scale.getSelection() == moments.size() - 1 ? 0 : moments.elapsed(scale.getSelection());
      advance();
    }
  }

  private void advance() {
    if (scale.isDisposed() || playing.isEmpty()) {
      return;
    }
    long now = System.nanoTime();
    double span = moments.elapsed(moments.size() - 1);
    elapsed +=
        (now - playing.getAsLong()) / 1e9 * span / Math.max(SHORTEST, Math.min(LONGEST, span));
    playing = OptionalLong.of(now);
    scale.setSelection(elapsed < span ? moments.stepAt(elapsed) : moments.size() - 1);
    select();
    if (elapsed < span) {
      scale.getDisplay().timerExec(FRAME_MILLISECONDS, frame);
    } else {
      play(false);
    }
  }

  /** The shown run gives the calibration, and says how its file is read. */
  private void followFile(boolean on) {
    follower.ifPresent(Follower::stop);
    follower = Optional.empty();
    Optional<SolveOutcome> run = document.shown(SolveOutcome.class).filter(any -> on);
    if (run.isPresent() && run.get().job().origin() instanceof Origin.Measured log) {
      play(false);
      follower =
          Optional.of(
              new Follower(
                  Path.of(log.name()),
                  latest -> trails.accept(Optional.of(latest)),
                  document::announce));
      follower
          .get()
          .start(
              TrackJob.after(run.get().result(), run.get().job().anchors(), log.reading()),
              () -> followFile(false));
    }
    following.setSelection(follower.isPresent());
    play.setEnabled(follower.isEmpty());
    scale.setEnabled(follower.isEmpty());
    time.setVisible(follower.isEmpty());
    trails.accept(follower.map(any -> new Trails(List.of())));
  }

  void follow() {
    document.listen(scale, this::changed);
    show(moments);
  }

  private void changed(Change change) {
    if (change == Change.RESULT && document.shownNumber() != shownNumber) {
      shownNumber = document.shownNumber();
      play(false);
      if (follower.isPresent()) {
        followFile(false);
      }
      Optional<SolveOutcome> run = document.shown(SolveOutcome.class);
      following.setEnabled(
          !document.isTyped() && run.filter(own -> own.result().isAnchored()).isPresent());
      List<Track> tracks = run.map(own -> own.result().problem().tracks()).orElse(List.of());
      sorting.request(() -> new Moments(tracks), this::show, document::announce);
    } else if (change == Change.SELECTION && moments.size() > 0) {
      // Of several devices, one may have a point only at a time near the slider's.
      if (!moments.pointsAt(scale.getSelection()).equals(document.selection().labels())) {
        document.selection().labels().stream()
            .flatMapToInt(label -> moments.stepOf(label).stream())
            .findFirst()
            .ifPresent(scale::setSelection);
      }
      showTime();
    }
  }

  private void show(Moments next) {
    moments = next;
    play(false);
    boolean shown = moments.size() > 1;
    GridDataFactory.fillDefaults().grab(true, false).exclude(!shown).applyTo(row);
    row.setVisible(shown);
    if (shown) {
      scale.setMaximum(moments.size() - 1);
      scale.setPageIncrement(Math.max(1, moments.size() / 10));
      showTime();
    }
    row.getParent().layout(true, true);
  }

  /** Returns the error bars of the first device at the slider's time, if there are any. */
  private String errors() {
    Optional<SolveOutcome> run =
        document
            .shown(SolveOutcome.class)
            .filter(
                own ->
                    own.result().errorBars().isPresent()
                        && own.result().coordinates().dimension() > 1);
    int point =
        run.map(
                own ->
                    own.result()
                        .coordinates()
                        .labels()
                        .indexOf(moments.pointsAt(scale.getSelection()).get(0)))
            .orElse(-1);
    if (point < 0) {
      return "";
    }
    ErrorBars bars = run.orElseThrow().result().errorBars().orElseThrow();
    double upwards =
        run.get().result().coordinates().dimension() > 2 ? bars.covariance(point, 2, 2) : 0;
    return "   "
        + Trails.errors(
            bars.covariance(point, 0, 0) + bars.covariance(point, 1, 1),
            upwards,
            run.get().dataset().unit());
  }

  /** The label only ever grows, so that the slider stays under the hand. */
  private void showTime() {
    time.setText(Messages.literal(moments.text(scale.getSelection()) + errors()));
    GridDataFactory.swtDefaults()
        .hint(Math.max(time.getSize().x, time.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(time);
    row.layout();
  }
}
