package org.menger.ui.handlers;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.menger.ui.editor.Views;

/** The views as menu items. */
public final class ViewsMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(Views.values()).map(ViewsMenu::item).toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Views view) {
    IViewDescriptor declared = PlatformUI.getWorkbench().getViewRegistry().find(view.id());
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
            view.id(),
            IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.id());
    item.label = declared.getLabel();
    item.icon = declared.getImageDescriptor();
    return new CommandContributionItem(item);
  }
}
