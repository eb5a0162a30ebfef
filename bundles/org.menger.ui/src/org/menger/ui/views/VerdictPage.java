package org.menger.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Setting;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Figure;
import org.menger.study.job.Fix;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.job.Picked;
import org.menger.study.job.Trust;
import org.menger.study.options.Wording;
import org.menger.study.project.Ledger;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.model.RunTitle;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Flow;
import org.menger.ui.widgets.Theme;

/** Lays a verdict out, with buttons that mend its findings. */
final class VerdictPage {
  private static final int MOST_SUSPECTS = 4;
  private static final int MOST_SWITCHED_OFF = 12;

  /** A finding of more characters is cut short at first, so that its buttons stay in sight. */
  private static final int LONGEST = 190;

  private final Flow flow;
  private final Document document;
  private final IServiceLocator services;
  private Optional<Content> verdict = Optional.empty();
  private List<Object> written = List.of();
  private boolean detailed;

  /** What the page says of a run. Working it out takes time, and is done in a job. */
  record Content(
      int number,
      Outcome outcome,
      List<String> summary,
      List<Figure> figures,
      Map<Finding, List<Fix>> fixes,
      List<Outcome.Suspect> suspects) {
    static Content of(int number, Outcome outcome) {
      Map<Finding, List<Fix>> fixes = new HashMap<>();
      outcome.findings().forEach(finding -> fixes.put(finding, Fix.offered(finding, outcome)));
      List<Figure> figures = outcome.figures().stream().limit(Figure.PROMINENT).toList();
      List<Outcome.Suspect> suspects = outcome.suspects().limit(MOST_SUSPECTS).toList();
      return new Content(number, outcome, outcome.summary(), figures, fixes, suspects);
    }

    boolean isProminent(Finding finding) {
      return finding.severity() != Severity.NOTE || !fixes.get(finding).isEmpty();
    }
  }

  VerdictPage(Flow flow, Document document, IServiceLocator services) {
    this.flow = flow;
    this.document = document;
    this.services = services;
  }

  void show(Content next) {
    verdict = Optional.of(next);
    update();
  }

  /** Writes the page anew if anything that it says has changed. */
  void update() {
    verdict = verdict.filter(known -> document.shown().isPresent());
    List<Object> state =
        List.of(
            verdict.map(Content::number),
            document.failure(),
            verdict.map(known -> document.isStale(known.outcome)),
            verdict.map(this::entry).map(run -> List.of(run.name(), run.kept())),
            switchedOff(),
            document.isBusy(),
            document.shown().isPresent(),
            detailed,
            flow.theme());
    if (!state.equals(written)) {
      // Another run's headline, or an error, must not be missed for being scrolled away.
      boolean news = written.isEmpty() || !written.subList(0, 2).equals(state.subList(0, 2));
      written = state;
      flow.refill(this::write);
      if (news) {
        flow.rewind();
      }
    }
  }

  private void write(Composite column) {
    if (!document.failure().isEmpty()) {
      Composite box = flow.marked(column, Palette.VERMILION, 0.14);
      flow.text(box, words("error", document.failure()));
      if (document.job(FoldJob.class).isPresent()) {
        flow.buttons(box, List.of(command("addFiles", MenuCommand.ADD_RESTRAINTS)));
      }
    }
    if (verdict.isEmpty()) {
      if (document.failure().isEmpty()) {
        boolean coming = document.isBusy() || document.shown().isPresent();
        flow.text(column, coming ? words("working") : words("nothingHasBeen"));
      }
      return;
    }
    Content shown = verdict.get();
    Outcome outcome = shown.outcome;
    if (document.isStale(outcome) && !document.isBusy()) {
      Composite box = flow.marked(column, Palette.GREY, 0.14);
      boolean kept = entry(shown).kept();
      flow.text(box, kept ? words("keptForComparison") : words("outDateSet"));
      String again = Messages.about(document.job().kind(), "again");
      Choice restore =
          Choice.of(
              words("restoreItsSetUp"),
              () -> document.edit(words("restoreItsSetUp"), outcome.job()));
      Choice keep =
          Choice.of(
              words("keepIt"),
              () -> document.runs().edit(words("keepIt"), shown.number, run -> run.marked(true)));
      flow.buttons(
          box,
          kept ? List.of(restore) : List.of(Choice.of(again, MenuCommand.SOLVE, services), keep));
    }
    headline(column, shown);
    outcome.findings().stream()
        .filter(shown::isProminent)
        .forEach(finding -> finding(column, finding, shown));
    measurements(column, Messages.about(outcome.job().kind(), "suspects"), shown.suspects);
    measurements(column, words("switchedOff"), switchedOff());
    flow.links(
        column,
        Choice.of(detailed ? words("hideDetails") : words("details"), this::toggleDetails),
        command("exportReport", MenuCommand.EXPORT_HTML),
        command("copyCommand", MenuCommand.COPY_COMMAND));
    if (detailed) {
      Wording wording = outcome.job().labels();
      Stream.of(
              shown.summary.stream().skip(1),
              outcome.notes().stream().map(wording::of),
              outcome.findings().stream()
                  .filter(finding -> !shown.isProminent(finding))
                  .map(wording::of))
          .flatMap(sentences -> sentences)
          .forEach(sentence -> flow.text(column, sentence));
    }
  }

  /** The page still shows a deleted run until the next one's verdict is ready. */
  private Ledger.Entry<Outcome> entry(Content shown) {
    return document
        .runs()
        .ledger()
        .find(shown.number)
        .orElse(new Ledger.Entry<>(shown.number, shown.outcome, "", false));
  }

  /** Where there are buttons, they take the place of the advice that they follow. */
  private void finding(Composite column, Finding finding, Content shown) {
    List<Fix> fixes = shown.fixes.get(finding);
    Composite box = flow.marked(column, Trust.after(finding).colour(), 0);
    Message message =
        new Message(
            finding.statement().equals(shown.summary.get(0)) ? "" : finding.statement(),
            finding.message().remedies().stream()
                .filter(advice -> fixes.isEmpty() || advice.settings().isEmpty())
                .toList());
    String words = shown.outcome.job().labels().of(message).strip();
    if (!words.isEmpty()) {
      String text = detailed || words.length() <= LONGEST ? words : shortened(words);
      flow.text(
          box, finding.severity() == Severity.NOTE ? text : Trust.after(finding).signed(text));
    }
    List<Choice> buttons = new ArrayList<>();
    fixes.stream()
        .filter(fix -> !document.isBusy())
        .forEach(fix -> buttons.add(Choice.of(label(fix), () -> apply(fix))));
    List<String> points = finding.points();
    if (!points.isEmpty()) {
      boolean pair = finding.kind() == FindingKind.GROSS_ERRORS && points.size() == 2;
      Picked picked = pair ? Picked.pair(points.get(0), points.get(1)) : Picked.points(points);
      buttons.add(Choice.of(words("show"), () -> document.select(picked)));
    }
    if (!detailed && words.length() > LONGEST) {
      buttons.add(Choice.of(words("more"), this::toggleDetails));
    }
    flow.buttons(box, buttons);
  }

  /** Cuts after a sentence if one ends in time, and else after a word. */
  private static String shortened(String words) {
    int sentence = words.lastIndexOf(". ", LONGEST);
    return sentence > LONGEST / 3
        ? words.substring(0, sentence + 1)
        : words.substring(0, words.lastIndexOf(' ', LONGEST - 40) + 1) + "…";
  }

  private void toggleDetails() {
    detailed = !detailed;
    update();
  }

  /** A button has words of its own for a setting or for its option, or else the field's label. */
  private String label(Fix fix) {
    Setting name = fix.name();
    Job job = document.job();
    String key = "Fix." + name.option();
    return Stream.of(key + "." + name.value(), key)
        .filter(Messages::has)
        .findFirst()
        .map(found -> Messages.get(found, name.value(), Messages.of(job.kind())))
        .orElseGet(() -> job.labels().of(List.of(name)));
  }

  private void apply(Fix fix) {
    document.commit();
    try {
      document.edit(label(fix), fix.edit());
      MenuCommand.SOLVE.run(services);
    } catch (InvalidInputException refusal) {
      document.announce(Wording.LABELS.of(refusal));
    }
  }

  private void measurements(Composite column, String heading, List<Outcome.Suspect> suspects) {
    if (suspects.isEmpty()) {
      return;
    }
    Composite list = flow.group(column, 1);
    flow.text(list, heading, Theme.bold(), 1);
    for (Outcome.Suspect suspect : suspects) {
      Picked picked = suspect.measurement();
      boolean off = !document.job().uses(picked);
      flow.links(
          list,
          picked.labels().isEmpty()
              ? Choice.plain(picked.restraint().orElseThrow())
              : Choice.of(String.join(" - ", picked.labels()), () -> document.select(picked)),
          Choice.plain(suspect.misfit()),
          document.job().using(picked, off).equals(document.job())
              ? Choice.plain("")
              : Choice.of(
                  off ? words("switchUOn") : words("switchUOff"), () -> document.use(picked, off)));
    }
  }

  private List<Outcome.Suspect> switchedOff() {
    return document.job().switchedOff().stream()
        .limit(MOST_SWITCHED_OFF)
        .map(picked -> new Outcome.Suspect(picked, ""))
        .toList();
  }

  private Choice command(String key, MenuCommand command) {
    return Choice.of(words(key), command, services);
  }

  private static String words(String key, Object... arguments) {
    return Messages.get("VerdictPage." + key, arguments);
  }

  private void headline(Composite column, Content shown) {
    Trust trust = Trust.of(shown.outcome);
    Composite banner = flow.marked(column, trust.colour(), 0.16);
    String title = RunTitle.of(entry(shown));
    if (trust == Trust.UNSOUND) {
      flow.alarm(banner, title);
    } else {
      flow.faint(banner, title, 0.85);
    }
    flow.text(banner, shown.summary.get(0), Theme.bold(), 1);
    Composite figures = flow.group(column, 2);
    for (Figure figure : shown.figures) {
      Composite tile = flow.group(figures, 1);
      ((GridLayout) tile.getLayout()).verticalSpacing = 0;
      flow.text(tile, figure.text(), Theme.font(1.3, SWT.BOLD), 1);
      flow.text(tile, figure.name(), Theme.font(0.9, SWT.NORMAL), 0.7);
    }
  }
}
