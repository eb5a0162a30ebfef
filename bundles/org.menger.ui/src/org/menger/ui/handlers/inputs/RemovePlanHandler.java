package org.menger.ui.handlers.inputs;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;

/** Removes the floor plan. */
public final class RemovePlanHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor
        .document()
        .edit(
            Messages.get("RemovePlanHandler.removeFloorPlan"),
            editor.document().project().annotations().withPlan(Optional.empty()));
  }
}
