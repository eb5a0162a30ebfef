package org.menger.study.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.menger.api.Finding;
import org.menger.api.Severity;
import org.menger.core.Message;
import org.menger.study.figure.Picture;
import org.menger.study.json.Json;
import org.menger.study.options.Wording;

/** The two reports of an outcome: JSON for programs, and a page for people. */
public final class Reports {
  /** The JSON report's keys are promised; later versions of the format only add to them. */
  private static final int FORMAT_VERSION = 1;

  private Reports() {}

  /** Returns all figures as JSON. */
  public static String json(Outcome outcome) {
    List<Finding> findings = outcome.findings();
    List<String> notes = new ArrayList<>(Wording.FLAGS.all(outcome.notes()));
    notes.addAll(Wording.FLAGS.notes(findings));
    Json report =
        Json.object()
            .with("formatVersion", FORMAT_VERSION)
            .with("warnings", Wording.FLAGS.warnings(findings))
            .withAll("findings", findings, Reports::json)
            .with("summary", outcome.summary())
            .with("notes", notes);
    outcome.describe(report);
    return report.indented();
  }

  private static Json json(Finding finding) {
    String remedy = Wording.FLAGS.of(new Message("", finding.message().remedies())).strip();
    return Json.object()
        .with("kind", finding.kind())
        .with("severity", finding.severity())
        .with("statement", finding.statement())
        .with("remedy", remedy.isEmpty() ? null : remedy)
        .with("points", finding.points())
        .with("figures", finding.figures());
  }

  /**
   * Returns one page with the verdict, pictures and tables, and the command that repeats the run.
   *
   * @param pictures in order, by their headings
   */
  public static String html(String title, Outcome outcome, Map<String, Picture> pictures) {
    Html page = new Html(title);
    Wording wording = outcome.job().labels();
    List<String> summary = outcome.summary();
    Trust trust = Trust.of(outcome);
    page.marked(trust.colour(), trust.signed(summary.get(0)), "");
    page.figures(outcome.figures().stream().limit(Figure.PROMINENT).toList());
    for (Finding finding : outcome.findings()) {
      if (finding.severity() != Severity.NOTE) {
        String bold = finding.severity() == Severity.CRITICAL ? "Critical:" : "Warning:";
        page.marked(Trust.after(finding).colour(), bold, wording.of(finding));
      }
    }
    pictures.forEach(page::picture);
    page.element("h2", "Details");
    List<String> details = new ArrayList<>(summary.subList(1, summary.size()));
    details.addAll(wording.all(outcome.notes()));
    details.addAll(wording.notes(outcome.findings()));
    page.list(details);
    outcome.describe(page);
    page.element("h2", "To repeat this run");
    page.element("pre", outcome.job().command().toString());
    return page.finish();
  }
}
