package org.menger.host;

import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A file, as an IDE hands it to an editor.
 *
 * @param path where it is
 */
record FileInput(IPath path) implements IPathEditorInput {
  @Override
  public IPath getPath() {
    return path;
  }

  @Override
  public boolean exists() {
    return path.toFile().exists();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return path.lastSegment();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return path.toOSString();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
