package org.menger.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/**
 * Hands a command to {@link Commands}; plugin.xml names the constant after the class and a colon.
 */
public final class CommandHandler extends AbstractHandler implements IExecutableExtension {
  private static final List<CommandHandler> LIVE = new ArrayList<>();

  private Commands command = Commands.OPEN;

  /** Brings every command's enablement up to date. */
  public static void refreshAll() {
    List.copyOf(LIVE).forEach(handler -> handler.setEnabled(null));
    // Tool items look at their handlers only when told to.
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_PART_NAME);
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    command = Commands.valueOf(String.valueOf(data));
    LIVE.add(this);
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
    LIVE.remove(this);
  }

  private static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }
}
