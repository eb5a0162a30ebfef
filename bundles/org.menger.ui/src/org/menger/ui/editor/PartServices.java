package org.menger.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.menger.ui.Ids;
import org.menger.ui.model.Document;

/** Gives a part our keys, and Undo and Redo on the active project. */
public final class PartServices {
  private PartServices() {}

  /** Installs them until the part closes, and returns what brings their enablement up to date. */
  public static Runnable install(IWorkbenchPartSite site) {
    site.getService(IContextService.class).activateContext(Ids.CONTEXT);
    Step undo = new Step(site, Document::canUndo, Document::undo);
    Step redo = new Step(site, Document::canRedo, Document::redo);
    site.getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, undo);
    site.getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_REDO, redo);
    return () -> Stream.of(undo, redo).forEach(step -> step.setEnabled(null));
  }

  private static final class Step extends AbstractHandler {
    private final IWorkbenchPartSite site;
    private final Predicate<Document> possible;
    private final Consumer<Document> action;

    Step(IWorkbenchPartSite site, Predicate<Document> possible, Consumer<Document> action) {
      this.site = site;
      this.possible = possible;
      this.action = action;
    }

    @Override
    public void setEnabled(Object context) {
      setBaseEnabled(document().filter(possible).isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
      document().ifPresent(action);
      return null;
    }

    private Optional<Document> document() {
      return ProjectEditor.of(site.getPage()).map(ProjectEditor::document);
    }
  }
}
