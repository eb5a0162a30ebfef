package org.menger.ui.handlers;

import java.nio.file.Path;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.RecentFiles;

/** The recent files as menu items. */
public final class RecentFilesMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return RecentFiles.list().stream().map(RecentFilesMenu::item).toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Path file) {
    // Menus take & for a mnemonic, and what follows the last @ for a shortcut.
    String text = Messages.literal(String.valueOf(file.getFileName())) + "@";
    return new ActionContributionItem(
        new Action(text) {
          @Override
          public void run() {
            MenuCommand.OPEN.run(PlatformUI.getWorkbench(), file);
          }
        });
  }
}
