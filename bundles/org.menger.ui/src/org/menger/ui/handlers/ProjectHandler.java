package org.menger.ui.handlers;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.menger.ui.Commands;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.widgets.Dialogs;

/** A handler that acts on the active project. plugin.xml says when each is enabled. */
public abstract class ProjectHandler extends AbstractHandler {
  @Override
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    ProjectEditor.of(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
        .ifPresent(editor -> run(editor, event));
    return null;
  }

  /** Does the command's work. */
  protected abstract void run(ProjectEditor editor, ExecutionEvent event);

  /** Returns the file that the command was given, if any. */
  protected static Optional<Path> given(ExecutionEvent event) {
    return Optional.ofNullable(event.getParameter(Commands.FILE)).map(Path::of);
  }

  /** Returns the file that the command was given, or else asks for one to read. */
  protected static Optional<Path> fileToRead(ExecutionEvent event, String title) {
    return given(event).or(() -> Dialogs.open(HandlerUtil.getActiveShell(event), title));
  }
}
