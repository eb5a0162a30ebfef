package org.menger.ui.views;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.menger.ui.Ids;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.ProjectEditor;

/** Set-up on the left, the verdict on the right, and tables and charts below the geometry. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    fill(layout, layout.createFolder("left", IPageLayout.LEFT, 0.21f, editors), "setup");
    fill(
        layout,
        layout.createFolder("tables", IPageLayout.BOTTOM, 0.63f, editors),
        "points",
        "pairs",
        "runs");
    fill(
        layout,
        layout.createFolder("charts", IPageLayout.RIGHT, 0.5f, "tables"),
        "convergence",
        "residuals",
        "spectrum",
        "sweep");
    fill(layout, layout.createFolder("right", IPageLayout.RIGHT, 0.68f, editors), "verdict");
    // In another Eclipse this is the user's first sight of Menger.
    Display.getCurrent()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
              if (window != null
                  && window.getActivePage() != null
                  && !(window.getActivePage().getActiveEditor() instanceof ProjectEditor)) {
                Opening.startPage(window);
              }
            });
  }

  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(Ids.view(view));
      layout.addShowViewShortcut(Ids.view(view));
    }
  }
}
