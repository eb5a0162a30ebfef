package org.menger.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.study.project.SavedRun;
import org.menger.study.report.Summary;
import org.menger.study.source.PairName;
import org.menger.text.TextFormat;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Prose;

/** How far the shown result can be trusted, with links to the culprits. */
public final class VerdictView extends DocumentView {
  private static final int PAIRS = 4;
  private static final int POINTS = 12;

  /** Creates the view. */
  public VerdictView() {
    super(
        "After a solve, this says how well the data is met, what it leaves open and which"
            + " measurements are suspect.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    Prose prose = new Prose(parent);
    Latest summarizing = new Latest("Writing the verdict");
    parent.addListener(SWT.Dispose, event -> summarizing.cancel());
    AtomicReference<List<String>> summary = new AtomicReference<>(List.of());
    return change -> {
      if (change == Change.RESULT) {
        summary.set(List.of());
        document
            .shown()
            .ifPresent(
                run ->
                    summarizing.request(
                        () ->
                            Stream.concat(
                                    Summary.of(run.outcome()).stream(),
                                    run.outcome().result().notes().stream())
                                .toList(),
                        sentences -> {
                          summary.set(sentences);
                          write(prose, document, sentences);
                        },
                        sentence -> {}));
      }
      if (change != Change.LIVE && change != Change.COMMIT) {
        write(prose, document, summary.get());
      }
    };
  }

  private void write(Prose prose, Document document, List<String> summary) {
    prose.clear();
    if (!document.failure().isEmpty()) {
      prose.alert("Error:", document.failure());
    }
    if (document.shown().isPresent()) {
      write(prose, document, document.shown().get(), summary);
    } else if (document.failure().isEmpty()) {
      prose.line(
          document.isBusy()
              ? "Solving…"
              : "Nothing has been solved yet. Check the set-up on the left, then press Solve.");
    }
    prose.show();
  }

  private void write(Prose prose, Document document, SavedRun run, List<String> summary) {
    Result result = run.outcome().result();
    prose.heading(
        "Run "
            + run.number()
            + ": "
            + run.outcome()
                .comparison()
                .map(
                    known ->
                        "RMSD "
                            + TextFormat.figure(known.rmsd())
                            + run.outcome().dataset().unit()
                            + ", ")
                .orElse("")
            + "stress "
            + TextFormat.figure(result.fit().stress()));
    if (document.isStale(run)) {
      prose.alert("Out of date:", "the set-up has changed since.");
      prose
          .link(
              "Solve again", false, () -> Commands.SOLVE.run(getSite().getPage(), Optional.empty()))
          .line("");
    }
    List<Finding> troubles =
        result.findings().stream().filter(finding -> finding.severity() != Severity.NOTE).toList();
    troubles.forEach(finding -> warn(prose, document, finding));
    // What is wrong comes first; of a sound result, the summary does.
    boolean troubled = !troubles.isEmpty() || !result.outliers().isEmpty();
    if (troubled) {
      culprits(prose, document, result);
      prose.heading("Summary");
    }
    summary.forEach(sentence -> prose.line("• " + sentence));
    if (!troubled) {
      culprits(prose, document, result);
    }
    if (!document.setup().excluded().isEmpty()) {
      prose.heading("Switched off");
      document.setup().excluded().stream()
          .sorted(Comparator.comparing(PairName::toString))
          .limit(POINTS)
          .forEach(pair -> pair(prose, document, pair, ""));
    }
    prose
        .line("")
        .link(
            "Copy as a command",
            false,
            () -> Commands.COPY_COMMAND.run(getSite().getPage(), Optional.empty()));
  }

  /** Where the remedy is an option, the workbench offers a link in place of words about a flag. */
  private static void warn(Prose prose, Document document, Finding finding) {
    boolean offered = finding.kind() == FindingKind.GROSS_ERRORS;
    prose.alert("Warning:", offered ? finding.statement() : finding.toString());
    if (offered && !document.isBusy()) {
      prose
          .link(
              "Solve robustly",
              false,
              () -> {
                document.edit(
                    document
                        .setup()
                        .with(document.setup().options().withRobust(true).withRefine(true)));
                document.solve();
              })
          .line("");
    }
  }

  private static void culprits(Prose prose, Document document, Result result) {
    points(prose, document, "Not fixed by the data", result.ambiguous());
    points(prose, document, "Points with high residuals", result.suspectPoints());
    if (!result.worstPairs().isEmpty() && result.noiseSize().isPresent()) {
      prose.heading("Worst pairs");
      result.worstPairs().stream()
          .limit(PAIRS)
          .forEach(
              pair ->
                  pair(
                      prose,
                      document,
                      new PairName(pair.first(), pair.second()),
                      TextFormat.figure(Math.abs(pair.standardized()), 2) + " σ  "));
    }
  }

  private static void pair(Prose prose, Document document, PairName pair, String figure) {
    List<String> labels = List.of(pair.first(), pair.second());
    boolean off = document.setup().excluded().contains(pair);
    prose
        .link(pair.toString(), labels.equals(document.selection()), () -> document.select(labels))
        .words("  " + figure);
    prose
        .link(off ? "switch\u00a0on" : "switch\u00a0off", false, () -> document.use(pair, off))
        .line("");
  }

  private static void points(Prose prose, Document document, String heading, List<String> labels) {
    if (!labels.isEmpty()) {
      prose.heading(heading);
      labels.stream()
          .limit(POINTS)
          .forEach(
              label ->
                  prose
                      .link(
                          label,
                          List.of(label).equals(document.selection()),
                          () -> document.select(List.of(label)))
                      .words("  "));
      prose.line(
          labels.size() > POINTS
              ? "and " + TextFormat.whole(labels.size() - POINTS) + " more"
              : "");
    }
  }
}
