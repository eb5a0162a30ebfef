package org.menger.ui.editor;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.menger.study.job.OutputFiles;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.ui.Ids;
import org.menger.ui.model.Background;

/**
 * A copy of one editor's unsaved work, in the workbench's own folder. A note beside it names the
 * input and the process, so the copies of a process that has ended can be told from those in use.
 */
final class Recovery {

  private static final String NOTE = ".xml";

  private final Path note;
  private final AtomicInteger discards = new AtomicInteger();

  /**
   * What is known of a copy.
   *
   * @param stamp the state of the input's files when they were read
   * @param dirty whether it holds more than runs that a solve would bring back
   * @param orderly whether it was left by a workbench that was closed properly
   */
  record Note(ProjectInput input, String stamp, boolean dirty, boolean orderly) {}

  Recovery() {
    this(folder().resolve(UUID.randomUUID() + NOTE));
  }

  private Recovery(Path note) {
    this.note = note;
  }

  /** Returns the copies that no running workbench owns. */
  static Map<Recovery, Note> abandoned() {
    Map<Recovery, Note> found = new LinkedHashMap<>();
    String[] names = folder().toFile().list((folder, name) -> name.endsWith(NOTE));
    for (String name : names == null ? new String[0] : names) {
      Path file = folder().resolve(name);
      try {
        IMemento state = XMLMemento.createReadRoot(new StringReader(Files.readString(file)));
        Optional<String> running =
            ProcessHandle.of(Long.parseLong(state.getString("process"))).map(Recovery::birth);
        if (!running.equals(Optional.of(state.getString("birth")))) {
          ProjectInput input = new ProjectInput.Tabs().createElement(state);
          boolean dirty = state.getBoolean("dirty");
          found.put(
              new Recovery(file),
              new Note(input, state.getString("stamp"), dirty, state.getBoolean("orderly")));
        }
      } catch (IOException | WorkbenchException failure) {
        ILog.of(Recovery.class).warn(file + " could not be read.", failure);
      }
    }
    return found;
  }

  Project read() {
    return ProjectFile.read(copy());
  }

  /** Returns the writing of a copy, for a job. It does nothing if a discard comes first. */
  Background.Work<Void> keeping(Project project, Note about) {
    int before = discards.get();
    return monitor -> {
      synchronized (this) {
        if (discards.get() == before) {
          Files.createDirectories(folder());
          ProjectFile.write(project, copy());
          own(about);
        }
      }
      return null;
    };
  }

  /** Marks the copy as this process's. */
  void own(Note about) throws IOException {
    XMLMemento state = XMLMemento.createWriteRoot("unsaved");
    about.input.saveState(state);
    state.putString("stamp", about.stamp);
    state.putBoolean("dirty", about.dirty);
    state.putBoolean("orderly", about.orderly);
    state.putString("process", Long.toString(ProcessHandle.current().pid()));
    state.putString("birth", birth(ProcessHandle.current()));
    StringWriter text = new StringWriter();
    state.save(text);
    OutputFiles.write(note, text.toString());
  }

  synchronized void discard() {
    discards.incrementAndGet();
    try {
      Files.deleteIfExists(note);
      Files.deleteIfExists(copy());
    } catch (IOException failure) {
      ILog.of(Recovery.class).warn(note + " could not be deleted.", failure);
    }
  }

  private Path copy() {
    return Path.of(note + ProjectFile.EXTENSION);
  }

  /** A later process may get the same number. */
  private static String birth(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toString).orElse("");
  }

  private static Path folder() {
    return Platform.getStateLocation(Platform.getBundle(Ids.PLUGIN)).toPath().resolve("unsaved");
  }
}
