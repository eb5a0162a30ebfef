package org.menger.ui.pane;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.menger.core.Track;
import org.menger.study.job.Picked;
import org.menger.study.site.Moments;
import org.menger.study.solve.SolveOutcome;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;

/**
 * Goes through the times of a log, by selecting where each moving device was then. It is hidden
 * without tracks.
 */
final class TimeSlider {
  private final Document document;
  private final Composite row;
  private final Scale scale;
  private final Label time;
  private final Latest sorting = new Latest(Messages.get("TimeSlider.sortingTimes"));
  private Moments moments = new Moments(List.of());

  TimeSlider(Composite parent, Document document) {
    this.document = document;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).applyTo(row);
    new Label(row, SWT.NONE).setText(Messages.get("TimeSlider.time"));
    scale = new Scale(row, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
    time = new Label(row, SWT.NONE);
    scale.addListener(
        SWT.Selection,
        event -> document.select(Picked.points(moments.pointsAt(scale.getSelection()))));
    sorting.endingWith(scale);
  }

  void follow() {
    document.listen(scale, this::changed);
    show(moments);
  }

  private void changed(Change change) {
    if (change == Change.RESULT) {
      Optional<SolveOutcome> run = document.shown(SolveOutcome.class);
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

  /** The label only ever grows, so that the slider stays under the hand. */
  private void showTime() {
    time.setText(Messages.literal(moments.text(scale.getSelection())));
    GridDataFactory.swtDefaults()
        .hint(Math.max(time.getSize().x, time.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(time);
    row.layout();
  }
}
