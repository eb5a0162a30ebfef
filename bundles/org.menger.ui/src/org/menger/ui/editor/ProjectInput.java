package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.menger.study.project.Project;
import org.menger.study.solve.SolveJob;
import org.menger.ui.Ids;
import org.menger.ui.model.Example;

/**
 * What an editor opens: files, an example, or with neither an empty sheet or the start page. Two
 * inputs are the same if they have the same files, or else the same name.
 *
 * @param name the title of the tab
 * @param solveAtOnce whether to solve it without being asked
 */
public record ProjectInput(
    String name, List<Path> files, Optional<Example> example, boolean solveAtOnce)
    implements IEditorInput, IPersistableElement {

  /** Returns the input for a project, or for files that make one together. */
  public static ProjectInput of(List<Path> given) {
    List<Path> files = given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    String more = files.size() > 1 ? " +" + (files.size() - 1) : "";
    return new ProjectInput(files.get(0).getFileName() + more, files, Optional.empty(), false);
  }

  /** Returns our form of an input, which an IDE makes in its own way for a file. */
  static Optional<ProjectInput> of(IEditorInput given) {
    return given instanceof ProjectInput own
        ? Optional.of(own)
        : Optional.ofNullable(Adapters.adapt(given, IPathEditorInput.class))
            .map(IPathEditorInput::getPath)
            .map(path -> of(List.of(path.toPath())));
  }

  /** Returns an input that has no file. */
  static ProjectInput named(String name) {
    return new ProjectInput(name, List.of(), Optional.empty(), false);
  }

  /** Returns the file, if there is just one. */
  public Optional<Path> file() {
    return files.stream().filter(any -> files.size() == 1).findFirst();
  }

  /** Reads the project, which takes time. */
  Project read() {
    if (files.isEmpty()) {
      return example.map(Example::project).orElseGet(() -> Project.of(SolveJob.typed()));
    }
    return file().map(Project::opening).orElseGet(() -> Project.opening(files));
  }

  /** Returns whether another input is this one, or reaches its file by another name. */
  boolean isSameAs(ProjectInput other) {
    try {
      return equals(other)
          || file().isPresent()
              && other.file().isPresent()
              && Files.isSameFile(files.get(0), other.files.get(0));
    } catch (IOException missing) {
      return false;
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ProjectInput that && getToolTipText().equals(that.getToolTipText());
  }

  @Override
  public int hashCode() {
    return getToolTipText().hashCode();
  }

  @Override
  public boolean exists() {
    return files.stream().allMatch(Files::exists);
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
  public String getToolTipText() {
    return files.isEmpty() ? name : String.join("\n", files.stream().map(Path::toString).toList());
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return Ids.PLUGIN + ".inputs";
  }

  @Override
  public void saveState(IMemento state) {
    state.putString("title", name);
    example.ifPresent(own -> state.putString("example", own.name()));
    files.forEach(file -> state.createChild("file").putString("path", file.toString()));
  }

  /** Brings tabs back after a restart, and finds the tab that a file already has. */
  public static final class Tabs implements IElementFactory, IEditorMatchingStrategy {
    @Override
    public ProjectInput createElement(IMemento state) {
      return new ProjectInput(
          state.getString("title"),
          Stream.of(state.getChildren("file"))
              .map(file -> Path.of(file.getString("path")))
              .toList(),
          Stream.of(Example.values())
              .filter(example -> example.name().equals(state.getString("example")))
              .findFirst(),
          false);
    }

    @Override
    public boolean matches(IEditorReference tab, IEditorInput input) {
      try {
        return of(tab.getEditorInput()).flatMap(own -> of(input).filter(own::isSameAs)).isPresent();
      } catch (PartInitException unrestorable) {
        return false;
      }
    }
  }
}
