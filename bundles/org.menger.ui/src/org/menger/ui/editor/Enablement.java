package org.menger.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/**
 * Tells the commands' handlers that the active project or its state has changed. Only for the
 * display thread.
 */
public final class Enablement {
  private static final List<Runnable> FOLLOWERS = new ArrayList<>();

  private Enablement() {}

  /** Runs something at each change from now on. */
  public static void follow(Runnable update) {
    FOLLOWERS.add(update);
  }

  /** Stops running it. */
  public static void forget(Runnable update) {
    FOLLOWERS.remove(update);
  }

  /** Brings every command's enablement up to date. */
  public static void refresh() {
    List.copyOf(FOLLOWERS).forEach(Runnable::run);
    // Tool items look at their handlers only when told to.
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_PART_NAME);
  }
}
