package org.menger.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchWindow;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.ui.Ids;
import org.menger.ui.model.Document;

/** Tells plugin.xml's expressions what state a window's active project is in. */
public final class ProjectTester extends PropertyTester {
  static final String PROPERTY = Ids.PLUGIN + ".project";

  @Override
  public boolean test(Object window, String property, Object[] arguments, Object expected) {
    return ProjectEditor.of(((IWorkbenchWindow) window).getActivePage())
        .map(ProjectEditor::document)
        .filter(document -> document.isOpen() && holds(String.valueOf(expected), document))
        .isPresent();
  }

  private static boolean holds(String state, Document document) {
    return switch (state) {
      case "open" -> true;
      case "idle" -> !document.isBusy();
      case "busy" -> document.isBusy();
      case "showing" -> document.shown().isPresent();
      case "solved" -> document.shown(SolveOutcome.class).isPresent();
      case "assigned" ->
          document
              .shown(FoldOutcome.class)
              .flatMap(run -> run.validation().assignment())
              .isPresent();
      case "swept" -> document.sweeps().shown().isPresent();
      case "distances" -> document.job(SolveJob.class).isPresent();
      case "restraints" -> document.job(FoldJob.class).isPresent();
      case "site" ->
          document.isMeasured()
              && document.dataset().filter(data -> !data.isMolecule()).isPresent();
      case "plan" -> document.annotations().plan().isPresent();
      default -> throw new IllegalArgumentException(state);
    };
  }
}
