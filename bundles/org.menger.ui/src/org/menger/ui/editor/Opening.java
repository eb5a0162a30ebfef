package org.menger.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.WorkbenchException;
import org.menger.study.fold.FoldJob;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.study.site.FloorPlan;
import org.menger.study.solve.SiteFiles;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Sources;
import org.menger.ui.Ids;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Example;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Dialogs;

/** Opens files, examples and the start page. */
public final class Opening {
  /** How to find the tab that Menger already has for an input. */
  static final int SAME_TAB = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;

  private Opening() {}

  /** Shows the start page. */
  public static void startPage(IWorkbenchWindow window) {
    open(window, ProjectInput.named(Messages.get("Opening.start")), Ids.START_PAGE, true);
  }

  /**
   * Opens files, which are read in the background. Restraints, sequences and structures that come
   * together make one project, and so do measurements with their anchors or their truth.
   */
  public static void files(IWorkbenchWindow window, List<Path> files) {
    List<Path> pictures = files.stream().filter(FloorPlan::isPicture).toList();
    List<Path> data =
        files.stream()
            .filter(file -> !pictures.contains(file) && !ProjectFile.isProject(file))
            .toList();
    List<Path> together =
        files.stream().anyMatch(Opening::isForFolding)
            ? files.stream()
                .filter(
                    file ->
                        isForFolding(file)
                            || Sources.isStructure(file)
                            || data.contains(file)
                                && data.stream().noneMatch(Opening::isEntry)
                                && Sources.mayServeFold(file))
                .sorted(Comparator.comparing(Sources::isStructure))
                .toList()
            : SiteFiles.of(data).map(SiteFiles::all).orElse(List.of());
    if (together.size() > 1) {
      open(window, ProjectInput.of(together));
    }
    for (Path file : files) {
      if (!pictures.contains(file) && (together.size() < 2 || !together.contains(file))) {
        RecentFiles.add(file.toAbsolutePath());
        open(window, ProjectInput.of(List.of(file)));
      }
    }
    pictures.stream().findFirst().ifPresent(picture -> plan(window, picture));
  }

  /** Gives a floor plan to the active project, as soon as that has been read. */
  private static void plan(IWorkbenchWindow window, Path picture) {
    ProjectEditor editor = ProjectEditor.of(window.getActivePage()).orElse(null);
    if (editor != null && mayBeReadingRanges(editor.document())) {
      AtomicBoolean waiting = new AtomicBoolean(true);
      Consumer<Change> retry =
          change -> {
            if (change == Change.DATA && waiting.getAndSet(false)) {
              window.getActivePage().activate(editor);
              Background.later(() -> plan(window, picture));
            }
          };
      editor.document().listen(editor.picture(), retry);
    } else if (MenuCommand.LOAD_PLAN.isEnabled(window)) {
      MenuCommand.LOAD_PLAN.run(window, picture);
    } else {
      Dialogs.error(
          window.getShell(), Messages.get("Opening.planNeedsRanges", picture.getFileName()));
    }
  }

  private static boolean mayBeReadingRanges(Document document) {
    return document.loaded().isEmpty()
        && document.failure().isEmpty()
        && (!document.isOpen() || document.isMeasured() && !document.isTyped());
  }

  /**
   * Takes dropped files. Lists of restraints join the fold that is shown; NEF and NMR-STAR are
   * whole entries, and open by themselves.
   */
  public static void drop(IWorkbenchWindow window, List<Path> files) {
    Optional<ProjectEditor> folding =
        ProjectEditor.of(window.getActivePage())
            .filter(editor -> editor.document().job(FoldJob.class).isPresent());
    // Restraints that cannot be read may be waiting for a structure's sequence, and a sequence for
    // its map.
    boolean waiting = folding.filter(editor -> !editor.document().failure().isEmpty()).isPresent();
    Predicate<Path> isList = file -> isForFolding(file) && !isEntry(file);
    Predicate<Path> awaited =
        file ->
            !ProjectFile.isProject(file)
                && (Sources.isStructure(file) || Sources.mayServeFold(file));
    if (folding.isPresent()
        && files.stream().allMatch(isList.or(file -> waiting && awaited.test(file)))) {
      files.forEach(file -> MenuCommand.ADD_RESTRAINTS.run(window, file));
    } else {
      files(window, files);
    }
  }

  private static boolean isEntry(Path file) {
    return file.toString().matches("(?is).*\\.(nef|str)(\\.gz)?");
  }

  /** Opens a structure as the sequence and as the contact map of a fold. */
  public static void ownMap(IWorkbenchWindow window, Path structure) {
    String name = Messages.get("Opening.ownMap", structure.getFileName());
    open(window, new ProjectInput(name, List.of(structure, structure), Optional.empty(), false));
  }

  /** Opens an example and solves it. */
  public static void example(IWorkbenchWindow window, Example example) {
    open(window, new ProjectInput(example.shortName(), List.of(), Optional.of(example), true));
  }

  /** Opens an empty sheet, under the first name that is free. */
  public static void newProblem(IWorkbenchWindow window) {
    ProjectInput input;
    int number = 0;
    do {
      input = ProjectInput.named(Messages.get("Opening.problem", ++number));
    } while (window.getActivePage() != null && window.getActivePage().findEditor(input) != null);
    open(window, input);
  }

  /** Writes a project that holds an empty sheet. */
  public static void writeEmpty(Path file) throws IOException {
    ProjectFile.write(Project.of(SolveJob.typed()), file);
  }

  /** Reads an editor's input anew, and drops whatever was not saved. */
  static void again(ProjectEditor editor) {
    IWorkbenchPage page = editor.getSite().getPage();
    boolean active = page.getActivePart() == editor;
    page.closeEditor(editor, false);
    open(page.getWorkbenchWindow(), editor.input(), Ids.EDITOR, active);
  }

  /** Opens the unsaved work of any workbench that has crashed. Other copies wait for their tabs. */
  public static void recovered(IWorkbenchPage page) {
    Recovery.abandoned()
        .forEach(
            (copy, note) -> {
              if (!note.orderly()) {
                open(page.getWorkbenchWindow(), note.input());
              } else if (page.findEditors(note.input(), Ids.EDITOR, SAME_TAB).length == 0) {
                copy.discard();
              }
            });
  }

  /** Only the beginning of a file is read for this, and nothing of a pipe. */
  private static boolean isForFolding(Path file) {
    return Files.isRegularFile(file) && !ProjectFile.isProject(file) && Sources.isForFolding(file);
  }

  /** Lets files be dropped on a control to open them. */
  public static void acceptDrops(IWorkbenchWindow window, Control control) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            Background.later(() -> drop(window, Stream.of(names).map(Path::of).toList()));
          }
        });
  }

  private static void open(IWorkbenchWindow window, ProjectInput input) {
    open(window, input, Ids.EDITOR, true);
  }

  private static void open(
      IWorkbenchWindow window, ProjectInput input, String editor, boolean activate) {
    try {
      IWorkbenchPage page = window.getActivePage();
      if (page == null || page.getPerspective() == null) {
        page = window.getWorkbench().showPerspective(Ids.PERSPECTIVE, window);
      }
      page.openEditor(input, editor, activate, SAME_TAB);
    } catch (WorkbenchException failure) {
      Dialogs.error(
          window.getShell(), Messages.get("Opening.editorCouldNot", failure.getMessage()));
    }
  }
}
