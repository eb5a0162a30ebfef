package org.menger.ui.handlers;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.menger.ui.editor.Enablement;

/**
 * Hands a command to {@link Commands}; plugin.xml names the constant after the class and a colon.
 */
public final class CommandHandler extends AbstractHandler implements IExecutableExtension {
  private final Runnable update = () -> setEnabled(null);

  private Commands command = Commands.OPEN;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    command = Commands.valueOf(String.valueOf(data));
    Enablement.follow(update);
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(page().filter(command::isEnabled).isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    page().ifPresent(page -> command.run(page, Optional.empty()));
    return null;
  }

  @Override
  public void dispose() {
    Enablement.forget(update);
  }

  private static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }
}
