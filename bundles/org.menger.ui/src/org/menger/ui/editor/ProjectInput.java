package org.menger.ui.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.study.source.Setup;
import org.menger.ui.Ids;

/**
 * What an editor opens. Two inputs are the same if they are of the same file or example.
 *
 * @param name the title of the tab
 * @param file the file, unless it is an example
 * @param reader reads the project; the start page has none
 * @param solveAtOnce whether to solve it without being asked
 */
public record ProjectInput(
    String name, Optional<Path> file, Optional<Supplier<Project>> reader, boolean solveAtOnce)
    implements IEditorInput {

  /** Returns the input for a structure, a file of distances or a project. */
  public static ProjectInput of(Path given) {
    Path file = given.toAbsolutePath().normalize();
    return new ProjectInput(
        String.valueOf(file.getFileName()),
        Optional.of(file),
        Optional.of(
            () ->
                ProjectFile.isProject(file)
                    ? ProjectFile.read(file)
                    : Project.of(Setup.opening(file))),
        false);
  }

  /** Adapts the input that another Eclipse makes for a file. */
  static Optional<ProjectInput> adapt(IEditorInput input) {
    if (input instanceof ProjectInput own) {
      return Optional.of(own);
    }
    return Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class))
        .map(path -> of(path.getPath().toFile().toPath()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ProjectInput that && name.equals(that.name) && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, file);
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Ids.icon("menger");
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return file.map(Path::toString).orElse(name);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
