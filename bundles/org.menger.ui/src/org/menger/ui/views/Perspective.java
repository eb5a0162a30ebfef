package org.menger.ui.views;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.menger.ui.Preferences;
import org.menger.ui.editor.Arrangement;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Views;
import org.menger.ui.help.HelpView;

/**
 * A column of views on the left, tables and charts below, and the picture in the rest. The views
 * come and go as {@link Arrangement} decides.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    // An extension of the perspective could not put it beside all the stacks.
    float explorer = Platform.getBundle("org.menger.ide") == null ? 0 : 0.13f;
    if (explorer > 0) {
      layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, explorer, editors);
    }
    Map<Views.Stack, IPlaceholderFolderLayout> stacks = new EnumMap<>(Views.Stack.class);
    stacks.put(
        Views.Stack.SIDE,
        layout.createPlaceholderFolder("side", IPageLayout.LEFT, 0.225f / (1 - explorer), editors));
    stacks.put(
        Views.Stack.SQUARE,
        layout.createPlaceholderFolder("square", IPageLayout.BOTTOM, 0.6f, "side"));
    layout
        .createPlaceholderFolder("manual", IPageLayout.RIGHT, 0.55f, editors)
        .addPlaceholder(HelpView.ID);
    stacks.put(
        Views.Stack.WIDE,
        layout.createPlaceholderFolder("wide", IPageLayout.BOTTOM, 0.752f, editors));
    for (Views view : Views.values()) {
      stacks.get(view.stack()).addPlaceholder(view.id());
      layout.addShowViewShortcut(view.id());
    }
    Preferences.store().setValue(Preferences.LAYOUT, Arrangement.LAYOUT_VERSION);
    // In another Eclipse this is the user's first sight of Menger.
    Display.getCurrent()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
              if (window != null && window.getActivePage() != null) {
                Arrangement.of(window.getActivePage()).reset();
                if (ProjectEditor.of(window.getActivePage()).isEmpty()) {
                  Opening.startPage(window);
                }
              }
            });
  }
}
