package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Pictured;

/** The editor of a project. It owns the document, shows its geometry and saves it. */
public final class ProjectEditor extends EditorPart implements Pictured {
  private final Document document = new Document();
  private ProjectInput input;
  private GeometryPane pane;

  /** Writes a file. */
  @FunctionalInterface
  public interface Writing {
    /** Does it. */
    void run() throws IOException;
  }

  /** Returns a page's active editor, if it is one of these. */
  public static Optional<ProjectEditor> of(IWorkbenchPage page) {
    return page != null && page.getActiveEditor() instanceof ProjectEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  /** Returns the project's state. */
  public Document document() {
    return document;
  }

  /** Returns the input's name without its extension, from which exports are named. */
  public String stem() {
    return input.name().replaceFirst("(?<=.)(\\.[^.]*)(\\.gz)?$", "");
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    input =
        ProjectInput.adapt(given)
            .orElseThrow(() -> new PartInitException("Menger opens only files on this computer."));
    setSite(site);
    setInput(given);
    setPartName(input.name());
  }

  @Override
  public void createPartControl(Composite parent) {
    pane = new GeometryPane(parent, document);
    Opening.acceptDrops(getSite().getWorkbenchWindow(), pane.canvas());
    Runnable undoEnablement = PartServices.install(getSite());
    document.listen(
        pane.canvas(),
        change -> {
          if (change == Change.STATUS || change == Change.SWEEP) {
            firePropertyChange(PROP_DIRTY);
            undoEnablement.run();
            Enablement.refresh();
          }
        });
    document.open(input.reader().orElseThrow(), input.solveAtOnce());
  }

  @Override
  public void setFocus() {
    pane.canvas().setFocus();
  }

  @Override
  public GeometryCanvas picture() {
    return pane.canvas();
  }

  @Override
  public void paintOn(Image image) {
    GC graphics = new GC(image);
    try {
      pane.canvas().paint(graphics);
    } finally {
      graphics.dispose();
    }
  }

  @Override
  public boolean isDirty() {
    return document.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return document.isOpen();
  }

  /** A failed or abandoned save cancels the monitor, which keeps the editor from closing. */
  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!input
        .file()
        .filter(ProjectFile::isProject)
        .or(this::askWhereToSave)
        .filter(this::saveTo)
        .isPresent()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    askWhereToSave().ifPresent(this::saveTo);
  }

  /** Saves the project in a job, and returns whether that succeeded. The window stays alive. */
  public boolean saveTo(Path file) {
    document.commit();
    Project project = document.project();
    AtomicBoolean saved = new AtomicBoolean();
    AtomicBoolean ended = new AtomicBoolean();
    write(
        file,
        () -> ProjectFile.write(project, file),
        success -> {
          saved.set(success);
          ended.set(true);
        });
    Display display = getSite().getShell().getDisplay();
    while (!ended.get()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
    if (saved.get()) {
      input = ProjectInput.of(file);
      setInputWithNotify(input);
      setPartName(input.name());
      RecentFiles.add(file.toAbsolutePath());
      document.markSaved(project);
    }
    return saved.get();
  }

  /** Writes a file in a job, tells the user how that went, and then the caller. */
  public void write(Path file, Writing writing, Consumer<Boolean> ended) {
    Shell shell = getSite().getShell();
    Background.start(
        "Writing " + file.getFileName(),
        monitor -> {
          writing.run();
          return "Wrote " + file + ".";
        },
        news -> {
          document.announce(news);
          ended.accept(true);
        },
        sentence -> {
          Dialogs.error(
              shell, sentence.isEmpty() ? "Writing " + file + " was cancelled." : sentence);
          ended.accept(false);
        });
  }

  private Optional<Path> askWhereToSave() {
    // A project never takes the place of the data that it was made from.
    return Dialogs.save(
        getSite().getShell(),
        "Save project",
        stem() + ProjectFile.EXTENSION,
        ProjectFile::isProject);
  }

  @Override
  public void dispose() {
    document.close();
    super.dispose();
  }
}
