package org.menger.ui.model;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.menger.study.job.Job;
import org.menger.study.site.Annotations;

/** One change of a project's set-up or annotations, in the workbench's operation history. */
final class Edit extends AbstractOperation {
  private final Document document;
  private Job otherSetup;
  private Annotations otherAnnotations;

  private Edit(String label, Document document, Job setup, Annotations annotations) {
    super(label);
    this.document = document;
    otherSetup = setup;
    otherAnnotations = annotations;
  }

  /** Records a change from an earlier state. */
  static void record(String label, Document document, Job setup, Annotations annotations) {
    Edit edit = new Edit(label, document, setup, annotations);
    edit.addContext(document.undoContext());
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
    return undo(monitor, info);
  }

  /** Exchanges the two states, so a redo brings back what reading made of the change too. */
  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    Job setup = document.job();
    Annotations annotations = document.annotations();
    document.restore(otherSetup, otherAnnotations);
    otherSetup = setup;
    otherAnnotations = annotations;
    return Status.OK_STATUS;
  }
}
