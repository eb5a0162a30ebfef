package org.menger.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.menger.study.project.Project;
import org.menger.ui.Ids;

/**
 * What an editor opens. Two inputs are the same if they have the same origin.
 *
 * @param name the title of the tab
 * @param origin the whole names of its files, or else its title
 * @param file the file, if it is of just one
 * @param reader reads the project; the start page has none
 * @param solveAtOnce whether to solve it without being asked
 */
public record ProjectInput(
    String name,
    String origin,
    Optional<Path> file,
    Optional<Supplier<Project>> reader,
    boolean solveAtOnce)
    implements IEditorInput {

  /** Returns the input for a structure, a file of distances or a project. */
  public static ProjectInput of(Path given) {
    Path file = given.toAbsolutePath().normalize();
    String name = String.valueOf(file.getFileName());
    Optional<Supplier<Project>> reader = Optional.of(() -> Project.opening(file));
    return new ProjectInput(name, file.toString(), Optional.of(file), reader, false);
  }

  /** Returns the input for NMR files that are folded together. */
  static ProjectInput of(List<Path> given) {
    List<Path> files = given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    return new ProjectInput(
        String.valueOf(files.get(0).getFileName()) + " +" + (files.size() - 1),
        files.stream().map(Path::toString).collect(Collectors.joining("\n")),
        Optional.empty(),
        Optional.of(() -> Project.opening(files)),
        false);
  }

  /** Returns an input that has no file. */
  static ProjectInput named(String name, Optional<Supplier<Project>> reader, boolean solveAtOnce) {
    return new ProjectInput(name, name, Optional.empty(), reader, solveAtOnce);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ProjectInput that && origin.equals(that.origin);
  }

  @Override
  public int hashCode() {
    return origin.hashCode();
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
    return origin;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
