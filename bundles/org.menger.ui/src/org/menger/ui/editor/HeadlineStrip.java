package org.menger.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.menger.study.figure.Palette;
import org.menger.study.job.Outcome;
import org.menger.study.job.Trust;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.model.RunTitle;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Strip;

/** The verdict's headline and a Solve button, for an editor that lacks our views beside it. */
final class HeadlineStrip {

  private final Strip strip;
  private final Document document;
  private final IWorkbenchPartSite site;
  private final Latest assessing;
  private List<Object> written = List.of();

  HeadlineStrip(Composite parent, Document document, IWorkbenchPartSite site) {
    this.document = document;
    this.site = site;
    strip = new Strip(parent);
    assessing = new Latest(Messages.get("VerdictView.writingVerdict")).endingWith(parent);
  }

  /** Writes it anew if anything that it says has changed. */
  void update() {
    IWorkbenchPage page = site.getPage();
    if (strip.isDisposed() || page.getPerspective() == null) {
      return;
    }
    boolean needed = !Arrangement.isOurs(page) || page.isPageZoomed();
    Optional<Outcome> run = document.shown();
    boolean stale = document.isOutOfDate();
    String title = document.runs().shown().map(RunTitle::of).orElse("");
    List<Object> state =
        List.of(
            needed,
            document.isOpen() ? document.job().kind() : "",
            title,
            stale,
            document.isBusy(),
            document.failure());
    if (state.equals(written)) {
      return;
    }
    written = state;
    assessing.cancel();
    if (!needed) {
      strip.hide();
    } else if (!document.failure().isEmpty()) {
      show(Palette.VERMILION, Messages.get("VerdictPage.error", document.failure()));
    } else if (document.isBusy() || !document.isOpen()) {
      show(Palette.GREY, Messages.get("VerdictPage.working"));
    } else if (run.isEmpty()) {
      show(Palette.GREY, Messages.get("HeadlineStrip.noRun"));
    } else {
      Trust trust = Trust.of(run.get());

      String opening = (stale ? Messages.get("VerdictPage.outDateSet") + " " : "") + title + ". ";
      assessing.request(
          () -> opening + run.get().summary().get(0),
          words -> show(stale ? Palette.GREY : trust.colour(), words),
          document::announce);
    }
  }

  private void show(int colour, String words) {
    List<Choice> buttons = new ArrayList<>();
    if (document.isBusy()) {
      buttons.add(Choice.of(Messages.get("SetupView.stop"), document::stop));
    } else if (document.isOpen()) {
      buttons.add(Choice.of(Messages.of(document.job().kind()), document::solve));
    }
    Arrangement arrangement = Arrangement.of(site.getPage());
    buttons.add(Choice.of(Messages.get("HeadlineStrip.views"), arrangement::showViews));
    strip.show(colour, words, buttons);
  }
}
