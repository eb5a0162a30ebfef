package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.ui.Messages;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.pane.GeometryPane;
import org.menger.ui.pane.SheetPane;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Pictured;

/** The editor of a project. It owns the document, shows its geometry and saves it. */
public final class ProjectEditor extends EditorPart implements Pictured {
  private final Document document = new Document();
  private ProjectInput input;
  private GeometryPane pane;
  private Optional<SheetPane> sheet = Optional.empty();
  private int runs = -1;

  /** Writes a file. */
  @FunctionalInterface
  public interface Writing {
    /** Replaces it whole or not at all. */
    void to(Path file) throws IOException;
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
    return input.name().replaceFirst("(?<=.)(\\.[^.]*)(\\.gz)?( \\+\\d+)?$", "");
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    if (given instanceof ProjectInput own) {
      input = own;
    } else {
      // Another Eclipse makes an input of its own for a file.
      IPathEditorInput file = Adapters.adapt(given, IPathEditorInput.class);
      if (file == null) {
        throw new PartInitException(Messages.get("ProjectEditor.mengerOpensOnly"));
      }
      input = ProjectInput.of(file.getPath().toPath());
    }
    setSite(site);
    setInput(given);
    setPartName(input.name());
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    pane = new GeometryPane(halves, document, getSite());
    Opening.acceptDrops(getSite().getWorkbenchWindow(), pane.canvas());
    new PartServices(getSite()).follow(Optional.of(document), halves);
    document.listen(halves, change -> changed(change, halves));
    document.open(input.reader().orElseThrow(), input.solveAtOnce());
  }

  /** Returns the picture with its controls. */
  public GeometryPane pane() {
    return pane;
  }

  private void changed(Change change, SashForm halves) {
    if (change == Change.SETUP && document.isTyped() && sheet.isEmpty()) {
      sheet = Optional.of(new SheetPane(halves, document));
      halves.layout();
      setFocus();
    }
    if (change == Change.RESULT) {
      // A user who has gone on editing the set-up is left there.
      boolean news =
          runs >= 0
              && (document.project().history().size() > runs
                      && document.shown().filter(document::isStale).isEmpty()
                  || !document.failure().isEmpty());
      runs = document.project().history().size();
      if (news && getSite().getPage().getActiveEditor() == this) {
        Arrangement.of(getSite().getPage()).bringForward(Views.VERDICT);
      }
    }
    if (change != Change.LIVE && change != Change.COMMIT && change != Change.SELECTION) {
      firePropertyChange(PROP_DIRTY);
      Arrangement.of(getSite().getPage()).update();
    }
  }

  @Override
  public void setFocus() {
    sheet
        .filter(cells -> document.shown().isEmpty())
        .ifPresentOrElse(SheetPane::setFocus, pane.canvas()::setFocus);
  }

  @Override
  public GeometryCanvas picture() {
    return pane.canvas();
  }

  @Override
  public void paint(GC graphics) {
    pane.canvas().paint(graphics);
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
    Optional<Path> file = input.file().filter(ProjectFile::isProject).or(this::askWhereToSave);
    if (file.filter(this::saveTo).isEmpty()) {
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
    CompletableFuture<Boolean> saved = new CompletableFuture<>();
    write(file, path -> ProjectFile.write(project, path), saved::complete);
    Display display = getSite().getShell().getDisplay();
    while (!saved.isDone()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
    if (saved.join()) {
      input = ProjectInput.of(file);
      setInputWithNotify(input);
      setPartName(input.name());
      RecentFiles.add(file.toAbsolutePath());
      document.markSaved(project);
    }
    return saved.join();
  }

  /** Writes a file in a job, tells the user how that went, and then the caller. */
  public void write(Path file, Writing writing, Consumer<Boolean> ended) {
    Shell shell = getSite().getShell();
    Background.start(
        Messages.get("ProjectEditor.writing", file.getFileName()),
        monitor -> {
          writing.to(file);
          return Messages.get("ProjectEditor.wrote", file);
        },
        news -> {
          document.announce(news);
          ended.accept(true);
        },
        sentence -> {
          String cancelled = Messages.get("ProjectEditor.writingWasCancelled", file);
          Dialogs.error(shell, sentence.isEmpty() ? cancelled : sentence);
          ended.accept(false);
        });
  }

  /** Reads a file in a job, and hands on what it holds or tells the user why it cannot. */
  public <T> void read(Path file, Function<Path, T> reader, Consumer<T> done) {
    Shell shell = getSite().getShell();
    Background.start(
        Messages.get("ProjectEditor.reading", file.getFileName()),
        monitor -> reader.apply(file),
        content -> {
          if (!pane.canvas().isDisposed()) {
            done.accept(content);
          }
        },
        sentence -> Dialogs.error(shell, sentence));
  }

  private Optional<Path> askWhereToSave() {
    // A project never takes the place of the data that it was made from.
    return Dialogs.save(
        getSite().getShell(),
        Messages.get("ProjectEditor.saveProject"),
        stem() + ProjectFile.EXTENSION,
        ProjectFile::isProject);
  }

  @Override
  public void dispose() {
    document.close();
    super.dispose();
  }
}
