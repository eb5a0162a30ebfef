package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.menger.ui.Messages;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.pane.GeometryPane;
import org.menger.ui.pane.SheetPane;
import org.menger.ui.pane.Viewpoint;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Strip;

/** The editor of a project. It owns the document, shows its geometry and saves it. */
public final class ProjectEditor extends EditorPart implements IPersistableEditor {
  private final Document document = new Document();
  private Storage storage;
  private HeadlineStrip headline;
  private Viewpoint viewpoint = Viewpoint.FIRST;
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

  /** Returns what it was opened on, or last saved as. */
  public ProjectInput input() {
    return (ProjectInput) getEditorInput();
  }

  /** Returns what saves it and follows its file. */
  public Storage storage() {
    return storage;
  }

  /** Returns a file beside the input's, of the same name with another ending. */
  public Path suggestion(String ending) {
    String name = input().name().replaceFirst("(?<=.)(\\.[^.]*)(\\.gz)?( \\+\\d+)?$", "") + ending;
    return input().files().isEmpty() ? Path.of(name) : input().files().get(0).resolveSibling(name);
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    String refusal = Messages.get("ProjectEditor.mengerOpensOnly");
    setSite(site);
    setInput(ProjectInput.of(given).orElseThrow(() -> new PartInitException(refusal)));
    if (!(given instanceof ProjectInput)) {
      // The IDE has opened it, at the user's wish.
      Arrangement.of(site.getPage()).offerViews();
    }
  }

  @Override
  protected void setInput(IEditorInput own) {
    setInputWithNotify(own);
    setPartName(own.getName());
    setTitleToolTip(own.getToolTipText());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
    Strip notice = new Strip(all);
    headline = new HeadlineStrip(all, document, getSite());
    SashForm halves = new SashForm(all, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    pane = new GeometryPane(halves, document, getSite(), viewpoint);
    Opening.acceptDrops(getSite().getWorkbenchWindow(), pane.canvas());
    new PartServices(getSite()).follow(Optional.of(document), halves);
    storage = new Storage(this, notice);
    document.listen(halves, change -> changed(change, halves));
    Arrangement.of(getSite().getPage()).update();
  }

  @Override
  public void saveState(IMemento state) {
    (pane == null ? viewpoint : pane.viewpoint()).write(state);
  }

  @Override
  public void restoreState(IMemento state) {
    viewpoint = Viewpoint.read(state);
  }

  /** Catches up with the window and the disk, after either may have changed. */
  void review() {
    if (storage != null) {
      headline.update();
      storage.check();
    }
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
              && (document.project().runs().issued() > runs
                      && document.shown().filter(document::isStale).isEmpty()
                  || !document.failure().isEmpty());
      runs = document.project().runs().issued();
      if (news && getSite().getPage().getActiveEditor() == this) {
        Arrangement.of(getSite().getPage()).bringForward(Views.VERDICT);
      }
    }
    if (change != Change.LIVE && change != Change.COMMIT && change != Change.SELECTION) {
      storage.changed();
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

  /** Returns the canvas. */
  public GeometryCanvas picture() {
    return pane.canvas();
  }

  @Override
  public boolean isDirty() {
    return storage != null && storage.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return document.isOpen();
  }

  /** A failed or abandoned save cancels the monitor, which keeps the editor from closing. */
  @Override
  public void doSave(IProgressMonitor monitor) {
    if (document.isOpen() && !storage.save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    storage.saveAs();
  }

  /** Writes a file in a job, tells the user how that went, and then the caller. */
  public void write(Path file, Writing writing, Consumer<Boolean> ended) {
    Shell shell = getSite().getShell();
    Background.start(
        Messages.get("ProjectEditor.writing", file.getFileName()),
        monitor -> {
          writing.to(file);
          storage.written(file);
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

  @Override
  public void dispose() {
    if (storage != null) {
      storage.close();
    }
    document.close();
    super.dispose();
  }
}
