package org.menger.ide;

import org.eclipse.core.runtime.IAdapterFactory;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.ProjectInput;

/** Gives an editor its workspace, and the IDE the file of an editor's input. */
public final class WorkspaceAdapters implements IAdapterFactory {

  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    return type.cast(
        adaptable instanceof ProjectEditor editor
            ? FileFollower.of(editor)
            : ((ProjectInput) adaptable).file().flatMap(FileFollower::find).orElse(null));
  }
}
