package org.menger.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.menger.study.job.Picked;
import org.menger.ui.Ids;
import org.menger.ui.MenuCommand;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;

/**
 * Joins a part to the workbench's services for the project that it shows: our keys, Save, Undo and
 * Redo, and the selection.
 */
public final class PartServices implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private final UndoActionHandler undo;
  private final RedoActionHandler redo;
  private final Action save;
  private Optional<Document> document = Optional.empty();

  /** Installs them until the part closes. */
  public PartServices(IWorkbenchPartSite site) {
    site.getService(IContextService.class).activateContext(Ids.CONTEXT);
    site.setSelectionProvider(this);
    IUndoContext none = new UndoContext();
    undo = new UndoActionHandler(site, none);
    redo = new RedoActionHandler(site, none);
    Action solve = action(() -> MenuCommand.SOLVE.run(site));
    save =
        action(
            () ->
                ProjectEditor.of(site.getPage())
                    .ifPresent(editor -> editor.doSave(new NullProgressMonitor())));
    IHandlerService handlers = site.getService(IHandlerService.class);
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(undo));
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(redo));
    // Eclipse's own Save would pass over data that was merely solved, which is not dirty.
    handlers.activateHandler(IWorkbenchCommandConstants.FILE_SAVE, new ActionHandler(save));
    // In an IDE F5 is Refresh, which gives way to a debugger. A binding of our own would conflict.
    handlers.activateHandler(IWorkbenchCommandConstants.FILE_REFRESH, new ActionHandler(solve));
  }

  private static Action action(Runnable work) {
    return new Action() {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Returns what a selection of the workbench holds; nothing if it is not ours. */
  public static Picked picked(ISelection selection) {
    return selection instanceof IStructuredSelection elements
            && elements.getFirstElement() instanceof Picked picked
        ? picked
        : Picked.NONE;
  }

  /** Serves a project, or none, for as long as a control lives. */
  public void follow(Optional<Document> shown, Control owner) {
    document = shown;
    save.setEnabled(shown.isPresent());
    IUndoContext context = shown.map(Document::undoContext).orElseGet(UndoContext::new);
    for (OperationHistoryActionHandler action : List.of(undo, redo)) {
      action.setContext(context);
      action.update();
    }
    shown.ifPresent(open -> open.listen(owner, this::publish));
    publish(Change.SELECTION);
  }

  @Override
  public ISelection getSelection() {
    return document
        .map(Document::selection)
        .filter(picked -> !picked.labels().isEmpty())
        .map(StructuredSelection::new)
        .orElse(StructuredSelection.EMPTY);
  }

  @Override
  public void setSelection(ISelection selection) {
    document.ifPresent(open -> open.select(picked(selection)));
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  private void publish(Change change) {
    if (change == Change.SELECTION) {
      SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
      listeners.forEach(listener -> listener.selectionChanged(event));
    }
  }
}
