package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.menger.study.figure.Palette;
import org.menger.study.job.Job;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.ui.Ids;
import org.menger.ui.Messages;
import org.menger.ui.model.Background;
import org.menger.ui.model.Document;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Strip;

/**
 * Keeps an editor's work from being lost. It knows what is unsaved, keeps a copy of that, and
 * notices when the file changes behind the editor's back.
 */
public final class Storage {

  /** Unsaved work is copied this long after it changes. */
  private static final int COPY_MILLISECONDS = 5000;

  private static final String MISSING = "missing";

  private final ProjectEditor editor;
  private final Document document;
  private final Strip notice;
  private final Optional<Workspace> workspace;
  private Recovery recovery = new Recovery();

  /** What the input would give again, once it has been read. Recovered work has none. */
  private Optional<Project> saved = Optional.empty();

  private Optional<Project> copied = Optional.empty();
  private Optional<Recovery.Note> recovered = Optional.empty();

  /** The state of the files when they were read or written, and when they were last looked at. */
  private String stamp;

  private String seen;
  private boolean begun;
  private boolean copyDue;

  /** The disk is not looked at while it is written, or while recovered work is on offer. */
  private boolean occupied;

  /** Begins to read the editor's input, or the work on it that an earlier workbench has left. */
  Storage(ProjectEditor editor, Strip notice) {
    this.editor = editor;
    this.notice = notice;
    document = editor.document();
    ProjectInput input = editor.input();
    stamp = stamp(input);
    seen = stamp;
    workspace = Optional.ofNullable(Adapters.adapt(editor, Workspace.class));
    Recovery.abandoned().entrySet().stream()
        .filter(copy -> copy.getValue().input().isSameAs(input))
        .findFirst()
        .ifPresentOrElse(
            copy -> recover(copy.getKey(), copy.getValue()),
            () -> document.open(input::read, input.solveAtOnce()));
  }

  private void recover(Recovery copy, Recovery.Note note) {
    recovery = copy;
    recovered = Optional.of(note);
    stamp = note.stamp();
    seen = stamp;
    document.open(copy::read, false);
    try {
      copy.own(note);
    } catch (IOException failure) {
      ILog.of(Storage.class).warn("The copy of unsaved work could not be marked.", failure);
    }
    if (!note.orderly()) {
      occupied = true;
      notice.show(
          Palette.BLUE,
          words("recovered"),
          List.of(
              Choice.of(words("keep"), this::keepRecovered),
              Choice.of(words("discard"), () -> Opening.again(editor))));
    }
  }

  private void keepRecovered() {
    occupied = false;
    notice.hide();
    check();
  }

  /** Follows the document. */
  void changed() {
    if (!begun && document.isOpen()) {
      begun = true;
      Project read = document.project();
      saved =
          recovered.isEmpty()
              ? Optional.of(read)
              : recovered
                  .filter(note -> !note.dirty())
                  .map(note -> Project.of(read.job()).with(read.job(), read.annotations()));
      Background.later(this::check);
    }
    if (!copyDue && hasUnsaved() && !copied.equals(Optional.of(document.project()))) {
      copyDue = true;
      Display.getCurrent().timerExec(COPY_MILLISECONDS, this::copy);
    } else if (copied.isPresent() && !hasUnsaved()) {
      forgetCopy();
    }
  }

  private void copy() {
    copyDue = false;
    if (!notice.isDisposed() && hasUnsaved()) {
      copied = Optional.of(document.project());
      Background.start(words("copying"), keeping(false), nothing -> {}, this::warnOfNoCopy);
    }
  }

  private void warnOfNoCopy(String sentence) {
    document.announce(words("noCopy", sentence));
  }

  private Background.Work<Void> keeping(boolean orderly) {
    return recovery.keeping(
        document.project(), new Recovery.Note(editor.input(), stamp, isDirty(), orderly));
  }

  private void forgetCopy() {
    copied = Optional.empty();
    recovery.discard();
  }

  private boolean hasUnsaved() {
    return begun && (isGone() || !saved.equals(Optional.of(document.project())));
  }

  /**
   * Returns whether closing would lose work. Solving data as they were opened is none, since that
   * is soon done again; a fold is not.
   */
  boolean isDirty() {
    if (!hasUnsaved() || saved.isEmpty() || projectFile().isPresent()) {
      return hasUnsaved();
    }
    Project now = document.project();
    return !now.annotations().equals(saved.get().annotations())
        || !now.job().equals(saved.get().job())
        || !now.sweeps().entries().isEmpty()
        || now.runs().entries().stream().anyMatch(run -> run.kept() || !run.name().isEmpty())
        || now.history().stream()
            .anyMatch(run -> document.isStale(run) || run.job().kind() == Job.Kind.FOLD);
  }

  private Optional<Path> projectFile() {
    return editor.input().file().filter(ProjectFile::isProject);
  }

  /** Only a project can go missing, since an editor holds the bytes of any other file. */
  private boolean isGone() {
    return projectFile().isPresent() && seen.equals(MISSING);
  }

  /**
   * Looks at the disk, unless the file is meant to grow. A changed file is read again if nothing is
   * lost by that.
   */
  public void check() {
    if (occupied
        || notice.isDisposed()
        || editor.pane().isFollowing()
        || !editor.getSite().getPage().isPartVisible(editor)) {
      return;
    }
    String now = stamp(editor.input());
    if (now.equals(seen)) {
      return;
    }
    document.commit();
    seen = now;
    Choice keep = Choice.of(words("keepMine"), notice::hide);
    String name = editor.input().name();
    if (isGone()) {
      Choice save = Choice.of(words("saveAs"), editor::doSaveAs);
      notice.show(Palette.ORANGE, words("gone", name), List.of(save));
    } else if (seen.equals(stamp) || seen.contains(MISSING)) {
      notice.hide();
    } else if (!hasUnsaved() && !document.isBusy() && recovered.isEmpty()) {
      Opening.again(editor);
      return;
    } else if (projectFile().isEmpty()
        && document.isMeasured()
        && ofLaterFiles(seen).equals(ofLaterFiles(stamp))) {
      Choice read = Choice.of(words("readAgain"), this::readDistancesAgain);
      notice.show(Palette.ORANGE, words("changed", name), List.of(read, keep));
    } else {
      Choice load = Choice.of(words("dropMine"), () -> Opening.again(editor));
      notice.show(Palette.ORANGE, words("changed", name), List.of(load, keep));
    }
    document.announce("");
  }

  /** The set-up and the runs stay, and the edit can be undone. */
  private void readDistancesAgain() {
    String now = stamp(editor.input());
    editor.read(
        editor.input().files().get(0),
        Project::rereading,
        edit -> {
          stamp = now;
          notice.hide();
          document.edit(words("readAgain"), edit);
        });
  }

  /** Follows a file that has been renamed or moved. */
  public void moved(Path file) {
    editor.setInput(ProjectInput.of(List.of(file)));
    copied = Optional.empty();
    changed();
    check();
  }

  /** Closes the editor of a file that the user has deleted, unless it has unsaved work. */
  public void deleted() {
    // An earlier look may have found it gone, which alone makes it dirty.
    seen = stamp;
    if (isDirty() || document.isBusy()) {
      check();
    } else {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }

  /** Saves the project to its own file or to one that the user chooses; false if it did not. */
  boolean save() {
    document.commit();
    Optional<Path> file = projectFile().filter(Files::exists);
    if (file.isEmpty()) {
      return saveAs();
    } else if (stamp(editor.input()).equals(stamp)) {
      return !isDirty() || saveTo(file.get());
    }
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING,
            editor.getSite().getShell(),
            words("saveProject"),
            Messages.literal(words("replaceChanged", editor.input().name())),
            SWT.NONE,
            words("saveAs"),
            words("replace"),
            IDialogConstants.CANCEL_LABEL);
    return answer == 0 ? saveAs() : answer == 1 && saveTo(file.get());
  }

  /** A project never takes the place of the data that it was made from. */
  boolean saveAs() {
    return Dialogs.save(
            editor.getSite().getShell(),
            words("saveProject"),
            editor.suggestion(ProjectFile.EXTENSION),
            ProjectFile::isProject)
        .filter(this::saveTo)
        .isPresent();
  }

  /** Saves the project in a job, and returns whether that succeeded. The window stays alive. */
  public boolean saveTo(Path file) {
    ProjectInput target = ProjectInput.of(List.of(file));
    IWorkbenchPage page = editor.getSite().getPage();
    IEditorReference[] others =
        Stream.of(page.findEditors(target, Ids.EDITOR, Opening.SAME_TAB))
            .filter(tab -> tab.getEditor(false) != editor)
            .toArray(IEditorReference[]::new);
    if (Stream.of(others).anyMatch(IEditorReference::isDirty)) {
      Dialogs.error(editor.getSite().getShell(), words("openElsewhere", target.name()));
      return false;
    }
    document.commit();
    Project project = document.project();
    CompletableFuture<Boolean> written = new CompletableFuture<>();
    occupied = true;
    editor.write(file, path -> ProjectFile.write(project, path), written::complete);
    Display display = Display.getCurrent();
    while (!written.isDone()) {
      if (!display.readAndDispatch() && !written.isDone()) {
        display.sleep();
      }
    }
    occupied = false;
    if (written.join() && !notice.isDisposed()) {
      saved = Optional.of(project);
      recovered = Optional.empty();
      stamp = stamp(target);
      seen = stamp;
      forgetCopy();
      notice.hide();
      editor.setInput(target);
      page.closeEditors(others, false);
      RecentFiles.add(file.toAbsolutePath());
      document.announce(document.message());
    }
    return written.join();
  }

  /** Lets an IDE see a file that the editor has written. */
  void written(Path file) {
    workspace.ifPresent(open -> open.written(file));
  }

  /** Runs that the user was not asked to save come back with their tab at the next start. */
  void close() {
    workspace.ifPresent(Workspace::leave);
    boolean leaving = PlatformUI.getWorkbench().isClosing();
    // Work that was still being recovered waits for the next start.
    if (begun || !leaving && !document.failure().isEmpty()) {
      forgetCopy();
    }
    if (leaving && hasUnsaved() && !isDirty()) {
      try {
        keeping(true).run(new NullProgressMonitor());
      } catch (IOException failure) {
        ILog.of(Storage.class).warn("The runs could not be kept.", failure);
      }
    }
  }

  /** Returns words that change whenever one of an input's files does. */
  private static String stamp(ProjectInput input) {
    return input.files().stream()
        .map(Path::toFile)
        .map(file -> file.isFile() ? file.length() + "@" + file.lastModified() : MISSING)
        .collect(Collectors.joining(" "));
  }

  /** The first file has the measurements, and any others their anchors or their truth. */
  private static String ofLaterFiles(String stamps) {
    return stamps.replaceFirst("\\S*", "");
  }

  private static String words(String key, Object... arguments) {
    return Messages.get("Storage." + key, arguments);
  }
}
