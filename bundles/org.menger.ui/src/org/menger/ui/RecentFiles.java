package org.menger.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.osgi.service.prefs.BackingStoreException;

/** The files last opened or saved, as a list and as menu items. */
public final class RecentFiles extends CompoundContributionItem {
  private static final int MOST = 8;
  private static final String KEY = "recentFiles.1";

  /** Returns those that still exist, the latest first. */
  public static List<Path> list() {
    return preferences().get(KEY, "").lines().map(Path::of).filter(Files::isRegularFile).toList();
  }

  /** Puts a file first. */
  public static void add(Path file) {
    preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n")));
    try {
      preferences().flush();
    } catch (BackingStoreException failure) {
      ILog.of(RecentFiles.class).warn("The list of recent files could not be saved.", failure);
    }
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return list().stream()
        .map(OpenAction::new)
        .map(ActionContributionItem::new)
        .toArray(IContributionItem[]::new);
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(Ids.PLUGIN);
  }

  private static final class OpenAction extends Action {
    private final Path file;

    OpenAction(Path file) {
      // Menus take & for a mnemonic, and what follows the last @ for a shortcut.
      super(String.valueOf(file.getFileName()).replace("&", "&&") + "@");
      this.file = file;
    }

    @Override
    public void run() {
      Opening.file(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file);
    }
  }
}
