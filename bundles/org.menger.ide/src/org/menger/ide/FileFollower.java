package org.menger.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Workspace;

/** Tells an editor when the workspace renames, moves, changes or deletes its file. */
final class FileFollower implements Workspace, IResourceChangeListener {

  private final ProjectEditor editor;
  private final Display display = Display.getCurrent();

  /** A file of a renamed project no longer knows where it was, so the editor's is found early. */
  private volatile Optional<IFile> followed;

  private volatile boolean left;

  private FileFollower(ProjectEditor editor) {
    this.editor = editor;
    followed = editor.input().file().flatMap(FileFollower::find);
  }

  static FileFollower of(ProjectEditor editor) {
    FileFollower follower = new FileFollower(editor);
    editor.addPropertyListener(
        (source, property) -> {
          if (property == IEditorPart.PROP_INPUT) {
            follower.followed = editor.input().file().flatMap(FileFollower::find);
          }
        });
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(follower, IResourceChangeEvent.POST_CHANGE);
    return follower;
  }

  /** Returns what the workspace calls a file, which need not exist yet. */
  static Optional<IFile> find(Path file) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return Optional.ofNullable(root.getFileForLocation(IPath.fromPath(file)))
        .or(() -> Stream.of(root.findFilesForLocationURI(file.toUri())).findFirst());
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = followed.orElse(null);
    if (file == null || display.isDisposed()) {
      return;
    }
    IResourceDelta change = event.getDelta().findMember(file.getFullPath());
    IFile now =
        change == null || change.getMovedToPath() == null
            ? file
            : file.getWorkspace().getRoot().getFile(change.getMovedToPath());
    followed = Optional.of(now);
    // A project that moves on disk changes the places of its files, and not their names.
    Optional<Path> place = Optional.ofNullable(now.getLocation()).map(IPath::toPath);
    boolean removed =
        change != null && change.getKind() == IResourceDelta.REMOVED && now.equals(file);
    if (change != null || event.getDelta().findMember(file.getProject().getFullPath()) != null) {
      display.asyncExec(() -> tell(now, place.filter(Files::exists), removed));
    }
  }

  private void tell(IFile file, Optional<Path> place, boolean removed) {
    if (left || !followed.equals(Optional.of(file))) {
      return;
    }
    // Paths that differ only in case are equal on Windows.
    if (place.isPresent() && !place.get().toString().equals(editor.input().getToolTipText())) {
      editor.storage().moved(place.get());
    } else if (removed && !editor.input().exists()) {
      editor.storage().deleted();
    } else {
      editor.storage().check();
    }
  }

  @Override
  public void written(Path file) {
    Optional<IFile> known = find(file);
    try {
      if (known.isPresent()) {
        known.get().refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CoreException failure) {
      ILog.of(FileFollower.class).warn(file + " could not be refreshed.", failure);
    }
  }

  @Override
  public void leave() {
    left = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }
}
