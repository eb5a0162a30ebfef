package org.menger.ui.handlers.inputs;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;

/** Lets anchors be typed or pasted. */
public final class EditAnchorsHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    new AnchorsDialog(editor.getSite().getShell(), editor.document()).open();
  }
}
