package org.menger.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Closes the shown editor even while a view has the focus, since every view is about that editor.
 */
final class CloseShown extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IEditorPart editor = page.getActiveEditor();
    if (editor != null) {
      page.closeEditor(editor, true);
    }
    return null;
  }
}
