package org.menger.ui.handlers.exports;

import java.util.Optional;
import java.util.function.Supplier;
import org.menger.study.OutputFiles;
import org.menger.study.project.SavedWork;
import org.menger.study.verdict.HtmlReport;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Document;

/** Writes the report for people to read, with the picture as it is on the screen. */
public final class ExportHtmlHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportHtmlHandler() {
    super(Messages.get("ExportHtmlHandler.exportReportAs"), "-report.html");
  }

  @Override
  Content take(ProjectEditor editor) {
    Document document = editor.document();
    SavedWork work = document.shown().orElseThrow();
    String title = Messages.get("ExportHtmlHandler.run", editor.getTitle(), work.number());
    // The picture is of the current set-up's floor, or of work in progress, and then not of this
    // run alone.
    Optional<Supplier<byte[]>> picture =
        document.isStale(work) || document.isBusy() ? Optional.empty() : Optional.of(editor.png());
    return file -> OutputFiles.write(file, HtmlReport.of(title, work, picture.map(Supplier::get)));
  }
}
