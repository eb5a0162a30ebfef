package org.menger.ui.model;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;

/** One change of a project's set-up or annotations, in the workbench's operation history. */
final class Edit extends AbstractOperation {
  private final Runnable forwards;
  private final Runnable backwards;

  private Edit(String label, Runnable forwards, Runnable backwards) {
    super(label);
    this.forwards = forwards;
    this.backwards = backwards;
  }

  /** Records a change that has been made. */
  static void record(String label, IUndoContext context, Runnable forwards, Runnable backwards) {
    Edit edit = new Edit(label, forwards, backwards);
    edit.addContext(context);
    history().add(edit);
  }

  static IOperationHistory history() {
    return PlatformUI.getWorkbench().getOperationSupport().getOperationHistory();
  }

  @Override
  public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
    return redo(monitor, info);
  }

  @Override
  public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
    forwards.run();
    return Status.OK_STATUS;
  }

  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    backwards.run();
    return Status.OK_STATUS;
  }
}
