package org.menger.ui.model;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;

/** One change of a part of a project, in the workbench's operation history. */
final class Edit<T> extends AbstractOperation {
  private final Supplier<T> present;
  private final Consumer<T> restore;
  private T other;

  private Edit(String label, Supplier<T> present, Consumer<T> restore) {
    super(label);
    this.present = present;
    this.restore = restore;
    other = present.get();
  }

  /** Records that a part is about to change, with the means to read it and to put it back. */
  static <T> void record(
      String label, Document document, Supplier<T> present, Consumer<T> restore) {
    Edit<T> edit = new Edit<>(label, present, restore);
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
    T now = present.get();
    restore.accept(other);
    other = now;
    return Status.OK_STATUS;
  }
}
