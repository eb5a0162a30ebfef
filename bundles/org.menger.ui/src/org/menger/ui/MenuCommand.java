package org.menger.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.text.TextFormat;

/** The commands that plugin.xml declares. */
public enum MenuCommand {
  NEW_PROBLEM,
  OPEN,
  START_PAGE,
  HELP,
  SOLVE,
  STOP,
  FIT,
  SWITCH_OFF,
  COPY_COMMAND,
  LOAD_ANCHORS,
  EDIT_ANCHORS,
  PLACE_ANCHORS,
  LOAD_PLAN,
  SCALE_PLAN,
  REMOVE_PLAN,
  LOAD_TRUTH,
  LOAD_ATTRIBUTES,
  ADD_RESTRAINTS,
  LOAD_ENSEMBLE,
  EXPORT_COORDINATES,
  EXPORT_STRUCTURE,
  EXPORT_MATRIX,
  EXPORT_ASSIGNMENT,
  EXPORT_SWEEPS,
  EXPORT_REPORT,
  EXPORT_HTML,
  EXPORT_PICTURE;

  /** The parameter that names the file of a command, which asks for one otherwise. */
  public static final String FILE = "file";

  /** Returns the command's identifier. */
  public String id() {
    return Ids.PLUGIN + ".commands." + TextFormat.name(this);
  }

  /** Returns the command that has an identifier. */
  public static MenuCommand withId(String id) {
    return Stream.of(values()).filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** Runs the command, if it is enabled. */
  public void run(IServiceLocator services) {
    run(services, Map.of());
  }

  /** Runs the command on a file, if it is enabled. */
  public void run(IServiceLocator services, Path file) {
    run(services, Map.of(FILE, file.toString()));
  }

  /** Returns whether the command can run now. */
  public boolean isEnabled(IServiceLocator services) {
    Command command = services.getService(ICommandService.class).getCommand(id());
    command.setEnabled(services.getService(IHandlerService.class).getCurrentState());
    return command.isEnabled();
  }

  private void run(IServiceLocator services, Map<String, String> parameters) {
    Command command = services.getService(ICommandService.class).getCommand(id());
    try {
      if (isEnabled(services)) {
        services
            .getService(IHandlerService.class)
            .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
      }
    } catch (CommandException failure) {
      ILog.of(MenuCommand.class).error(id() + " failed.", failure);
    }
  }
}
