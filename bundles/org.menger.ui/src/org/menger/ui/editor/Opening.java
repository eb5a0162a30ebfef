package org.menger.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.WorkbenchException;
import org.menger.study.project.Project;
import org.menger.ui.Ids;
import org.menger.ui.model.Example;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Dialogs;

/** Opens files, examples and the start page. */
public final class Opening {
  private Opening() {}

  /** Shows the start page. */
  public static void startPage(IWorkbenchWindow window) {
    open(
        window,
        new ProjectInput("Start", Optional.empty(), Optional.empty(), false),
        Ids.START_PAGE);
  }

  /** Opens a structure, a file of distances or a project. It is read in the background. */
  public static void file(IWorkbenchWindow window, Path file) {
    RecentFiles.add(file.toAbsolutePath());
    open(window, ProjectInput.of(file), Ids.EDITOR);
  }

  /** Asks for a file, and opens it. */
  public static void ask(IWorkbenchWindow window) {
    Dialogs.open(window.getShell(), "Open a structure, distances or a project")
        .ifPresent(file -> file(window, file));
  }

  /** Opens an example and solves it. */
  public static void example(IWorkbenchWindow window, Example example) {
    open(
        window,
        new ProjectInput(
            example.shortName(),
            Optional.empty(),
            Optional.of(() -> Project.of(example.setup())),
            true),
        Ids.EDITOR);
  }

  /** Lets files be dropped on a control to open them. */
  public static void acceptDrops(IWorkbenchWindow window, Control control) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              control
                  .getDisplay()
                  .asyncExec(
                      () -> Stream.of(names).map(Path::of).forEach(file -> file(window, file)));
            }
          }
        });
  }

  private static void open(IWorkbenchWindow window, IEditorInput input, String editor) {
    try {
      window.getWorkbench().showPerspective(Ids.PERSPECTIVE, window).openEditor(input, editor);
    } catch (WorkbenchException failure) {
      Dialogs.error(window.getShell(), "The editor could not be opened: " + failure.getMessage());
    }
  }
}
