package org.menger.ui.handlers.inputs;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;

/** Begins to place anchors on the map, or ends that. */
public final class PlaceAnchorsHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor.pane().togglePlacing();
  }
}
