package org.menger.ui.handlers.inputs;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;

/** Begins to scale the floor plan by two clicks. */
public final class ScalePlanHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor.pane().scalePlan();
  }
}
