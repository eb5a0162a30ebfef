package org.menger.ui.editor;

import java.util.function.Predicate;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchWindow;
import org.menger.study.fold.FoldJob;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.text.TextFormat;
import org.menger.ui.Ids;
import org.menger.ui.model.Document;

/** Tells plugin.xml's expressions what state a window's active project is in. */
public final class ProjectTester extends PropertyTester {
  static final String PROPERTY = Ids.PLUGIN + ".project";

  /** The values that the property can be tested for. */
  private enum State {
    OPEN(document -> true),
    IDLE(document -> !document.isBusy()),
    BUSY(Document::isBusy),
    SHOWING(document -> document.shown().isPresent()),
    SOLVED(document -> document.shown(SolveOutcome.class).isPresent()),
    DISTANCES(document -> document.job(SolveJob.class).isPresent()),
    RESTRAINTS(document -> document.job(FoldJob.class).isPresent()),
    SITE(
        document ->
            document.isMeasured()
                && document.loaded().filter(data -> !data.whole().isMolecule()).isPresent()),
    PLAN(document -> document.annotations().plan().isPresent());

    private final Predicate<Document> holds;

    State(Predicate<Document> holds) {
      this.holds = holds;
    }
  }

  @Override
  public boolean test(Object window, String property, Object[] arguments, Object expected) {
    return ProjectEditor.of(((IWorkbenchWindow) window).getActivePage())
        .map(ProjectEditor::document)
        .filter(Document::isOpen)
        .filter(TextFormat.constant(State.class, String.valueOf(expected)).orElseThrow().holds)
        .isPresent();
  }
}
