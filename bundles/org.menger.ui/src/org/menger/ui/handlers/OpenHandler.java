package org.menger.ui.handlers;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.menger.ui.Messages;
import org.menger.ui.editor.Opening;
import org.menger.ui.widgets.Dialogs;

/** Opens files. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Opening.files(
        window,
        ProjectHandler.given(event)
            .map(List::of)
            .orElseGet(
                () ->
                    Dialogs.openSeveral(
                        window.getShell(), Messages.get("OpenHandler.openRestraintsStructure"))));
    return null;
  }
}
