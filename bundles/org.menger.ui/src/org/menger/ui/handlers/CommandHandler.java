package org.menger.ui.handlers;

import static org.menger.ui.widgets.FileKind.MATRIX;
import static org.menger.ui.widgets.FileKind.PLAN;
import static org.menger.ui.widgets.FileKind.PROJECT;
import static org.menger.ui.widgets.FileKind.RESTRAINTS;
import static org.menger.ui.widgets.FileKind.STRUCTURE;
import static org.menger.ui.widgets.FileKind.TABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Outcome;
import org.menger.study.job.Picked;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.study.source.Dataset;
import org.menger.study.source.PointFile;
import org.menger.study.source.Sources;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.canvas.Plans;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.PartServices;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.help.HelpView;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.FileKind;

/** Gathers what each command needs, and hands it on. plugin.xml says when each is enabled. */
public final class CommandHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    MenuCommand command = MenuCommand.withId(event.getCommand().getId());
    switch (command) {
      case NEW_PROBLEM -> Opening.newProblem(window);
      case START_PAGE -> Opening.startPage(window);
      case OPEN ->
          Opening.files(
              window,
              several(
                  event,
                  words("openRestraintsStructure"),
                  PROJECT,
                  TABLE,
                  MATRIX,
                  STRUCTURE,
                  RESTRAINTS,
                  PLAN));
      case HELP -> HelpView.showFor(window.getActivePage());
      default ->
          ProjectEditor.of(window.getActivePage()).ifPresent(editor -> run(command, editor, event));
    }
    return null;
  }

  private static void run(MenuCommand command, ProjectEditor editor, ExecutionEvent event) {
    Document document = editor.document();
    switch (command) {
      case SOLVE -> document.solve();
      case STOP -> document.stop();
      case FIT -> editor.picture().fit();
      case SWITCH_OFF ->
          toggle(document, PartServices.picked(HandlerUtil.getCurrentSelection(event)));
      case COPY_COMMAND -> copyCommand(document);
      case EDIT_ANCHORS -> new AnchorsDialog(editor.getSite().getShell(), document).open();
      case PLACE_ANCHORS -> editor.pane().togglePlacing();
      case SCALE_PLAN -> editor.pane().scalePlan();
      case REMOVE_PLAN ->
          document.edit(
              words("removeFloorPlan"), document.annotations().withPlan(Optional.empty()));
      case LOAD_ANCHORS ->
          ask(event, words("loadAnchorsId"), file -> loadAnchors(editor, file), TABLE);
      case LOAD_PLAN -> ask(event, words("loadFloorPlan"), file -> loadPlan(editor, file), PLAN);
      case LOAD_TRUTH ->
          ask(event, words("loadTruePositions"), file -> loadTruth(editor, file), TABLE, STRUCTURE);
      case LOAD_ATTRIBUTES -> {
        if (document.loaded().isPresent()) {
          Problem problem = document.loaded().orElseThrow().whole().problem();
          ask(event, words("loadTableWith"), file -> loadTable(editor, file, problem), TABLE);
        }
      }
      case LOAD_ENSEMBLE ->
          ask(event, words("loadEnsembleJudge"), file -> judge(editor, file), STRUCTURE);
      case ADD_RESTRAINTS ->
          addRestraints(
              editor, several(event, words("addRestraintsOr"), RESTRAINTS, STRUCTURE, TABLE));
      default -> Exports.run(command, editor, given(event));
    }
  }

  private static void toggle(Document document, Picked picked) {
    if (document.input().filter(input -> input.has(picked)).isPresent()) {
      document.use(picked, !document.job().uses(picked));
    } else {
      document.announce(words("selectMeasuredPair"));
    }
  }

  private static void copyCommand(Document document) {
    String command =
        document.shown().map(Outcome::job).orElseGet(document::job).command().toString();
    Dialogs.copy(Display.getCurrent(), command);
    document.announce(Messages.get("CommandHandler.copied", command));
  }

  private static void loadAnchors(ProjectEditor editor, Path file) {
    editor.read(
        file,
        path -> PointFile.of(path, ReadOptions.defaults()).anchors().positions(),
        anchors -> editor.document().setAnchors(words("loadAnchors"), Optional.of(anchors)));
  }

  /** A plan that has been loaded is scaled next. */
  private static void loadPlan(ProjectEditor editor, Path file) {
    Document document = editor.document();
    Dataset dataset = document.dataset().orElseThrow();
    AnchorLayout anchors = AnchorLayout.of(document.distances().anchors(), dataset, dataset);
    List<Spot> spots = anchors.pins().stream().map(AnchorLayout.Pin::spot).toList();
    editor.read(
        file,
        path -> {
          FloorPlan plan = FloorPlan.around(Sources.held(path), spots);
          // A damaged picture is refused now, before the project holds it.
          Plans.decode(plan);
          return Optional.of(plan);
        },
        plan -> {
          Annotations converted = document.annotations().in(anchors.unit());
          document.edit(words("loadFloorPlanShort"), converted.withPlan(plan));
          editor.picture().fit();
          editor.pane().scalePlan();
        });
  }

  private static void loadTruth(ProjectEditor editor, Path file) {
    Document document = editor.document();
    String label = Messages.about(document.job().kind(), "compare");
    editor.read(
        file,
        document.job()::comparing,
        edit -> {
          document.edit(label, edit);
          if (document.shown().filter(run -> run.serves(document.job())).isPresent()) {
            MenuCommand.SOLVE.run(editor.getSite());
          }
        });
  }

  private static void loadTable(ProjectEditor editor, Path file, Problem problem) {
    editor.read(
        file,
        path -> Annotations.colouring(path, problem),
        edit -> {
          editor.document().edit(words("loadTable"), edit.apply(editor.document().annotations()));
          editor.pane().resetColouring();
        });
  }

  private static void judge(ProjectEditor editor, Path file) {
    editor.read(
        file,
        FoldJob::judging,
        edit -> {
          editor.document().edit(words("loadEnsemble"), edit);
          MenuCommand.SOLVE.run(editor.getSite());
        });
  }

  private static void addRestraints(ProjectEditor editor, List<Path> files) {
    if (!files.isEmpty()) {
      editor.read(
          files.get(0),
          first -> FoldJob.adding(files),
          edit -> editor.document().edit(words("addFiles"), edit));
    }
  }

  private static Optional<Path> given(ExecutionEvent event) {
    return Optional.ofNullable(event.getParameter(MenuCommand.FILE)).map(Path::of);
  }

  /** Takes the file that the command was given, or else one that the user chooses. */
  private static void ask(
      ExecutionEvent event, String title, Consumer<Path> taker, FileKind... kinds) {
    given(event).or(() -> Dialogs.open(shell(event), title, kinds)).ifPresent(taker);
  }

  private static List<Path> several(ExecutionEvent event, String title, FileKind... kinds) {
    return given(event)
        .map(List::of)
        .orElseGet(() -> Dialogs.openSeveral(shell(event), title, kinds));
  }

  private static Shell shell(ExecutionEvent event) {
    return HandlerUtil.getActiveWorkbenchWindow(event).getShell();
  }

  private static String words(String key) {
    return Messages.get("CommandHandler." + key);
  }
}
