package org.menger.ui.handlers.exports;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.IWorkbenchPart;
import org.menger.core.InvalidInputException;
import org.menger.study.OutputFiles;
import org.menger.study.ensemble.SequencePlot;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.report.Export;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Views;
import org.menger.ui.widgets.Pictured;

/** Writes the active part's picture as PNG, or the command line's plot of the run as SVG. */
public final class ExportPictureHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportPictureHandler() {
    super(Messages.get("ExportPictureHandler.exportPicturePng"), ".png");
  }

  @Override
  Content take(ProjectEditor editor) {
    IWorkbenchPart active = editor.getSite().getPage().getActivePart();
    Supplier<byte[]> png = (active instanceof Pictured part ? part : editor).png();
    Export plot =
        active != null && active.getSite().getId().equals(Views.SHEPARD.id())
            ? Export.SHEPARD
            : Export.PLOT;
    Optional<SavedWork> work = editor.document().shown();
    return file -> {
      if (!file.toString().matches("(?is).*\\.svg")) {
        OutputFiles.write(file, png.get());
      } else if (work.orElseThrow(
              () -> new InvalidInputException(Messages.get("ExportPictureHandler.svgPictureRun")))
          instanceof SavedRun run) {
        plot.write(run.outcome(), file);
      } else {
        OutputFiles.write(file, SequencePlot.of(((SavedFold) work.get()).outcome()));
      }
    };
  }
}
