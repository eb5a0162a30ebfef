package org.menger.ui.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.job.Outcome;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Flow;

/**
 * How far the shown run can be trusted: a headline, a few figures, and the findings with their
 * remedies.
 */
public final class VerdictView extends DocumentView {

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    VerdictPage page = new VerdictPage(new Flow(parent), document, getSite());
    Latest assessing = new Latest(Messages.get("VerdictView.writingVerdict")).endingWith(parent);
    return change -> {
      if (change == Change.RESULT && document.shown().isPresent()) {
        int number = document.shownNumber();
        Outcome outcome = document.shown().orElseThrow();
        assessing.request(
            () -> VerdictPage.Content.of(number, outcome), page::show, document::announce);
      } else if (change == Change.RESULT) {
        assessing.cancel();
      }
      if (change != Change.LIVE && change != Change.COMMIT) {
        page.update();
      }
    };
  }
}
