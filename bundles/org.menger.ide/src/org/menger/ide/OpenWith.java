package org.menger.ide;

import java.util.stream.Stream;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.menger.ui.Ids;

/**
 * Lists Menger under Open With for tables and restraints. Naming their endings in plugin.xml would
 * also take the double-click from the text editor.
 */
public final class OpenWith implements IEditorAssociationOverride {

  private static final String NAMES =
      "(?i).*\\.(csv|tsv|txt|dat|log|xlsx|npy|npz|mat|nex|meg|tsp|dist|ent|str|tbl|upl|mr|gz)";

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
    return overrideEditors(input.getName(), type, editors);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] editors) {
    IEditorDescriptor ours = PlatformUI.getWorkbench().getEditorRegistry().findEditor(Ids.EDITOR);
    return Stream.concat(Stream.of(editors), Stream.ofNullable(name.matches(NAMES) ? ours : null))
        .distinct()
        .toArray(IEditorDescriptor[]::new);
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor usual) {
    return usual;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor usual) {
    return usual;
  }
}
