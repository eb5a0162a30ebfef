package org.menger.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.menger.ui.Ids;
import org.menger.ui.editor.Arrangement;
import org.menger.ui.editor.Opening;

/**
 * Sets the workbench up: one window, a remembered layout, its tabs or the start page, and the given
 * files.
 */
final class Advisor extends WorkbenchAdvisor {
  private static final int WIDEST = 1600;
  private static final int TALLEST = 1000;

  private final List<Path> waiting = new ArrayList<>();

  /** Opens a file once the workbench is idle, together with those that come before then. */
  void open(Path file) {
    waiting.add(file);
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ids.PERSPECTIVE;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
    configurer.setTitle("Menger");
    configurer.setShowCoolBar(true);
    configurer.setShowStatusLine(false);
    configurer.setShowProgressIndicator(false);
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    // After a crash, an earlier release's layout still has tabs that cannot be restored.
    page.closeEditors(
        Stream.of(page.getEditorReferences())
            .filter(tab -> tab.getFactoryId() == null)
            .toArray(IEditorReference[]::new),
        false);
    if (page.getEditorReferences().length == 0) {
      Opening.startPage(window);
    }
    Arrangement.of(page).update();
    openWaiting();
  }

  @Override
  public void eventLoopIdle(Display display) {
    openWaiting();
    super.eventLoopIdle(display);
  }

  private void openWaiting() {
    if (!waiting.isEmpty()) {
      List<Path> files = List.copyOf(waiting);
      waiting.clear();
      IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
      window.getShell().setMinimized(false);
      window.getShell().forceActive();
      Opening.files(window, files);
    }
  }

  /** Marks the place in the menu bar around which plugin.xml arranges the menus. */
  private static final class WindowAdvisor extends WorkbenchWindowAdvisor {
    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
      super(configurer);
    }

    @Override
    public void postWindowOpen() {
      IWorkbenchWindow window = getWindowConfigurer().getWindow();
      Opening.acceptDrops(window, window.getShell());
      // In our own window the keys work even when no part is open.
      window.getService(IContextService.class).activateContext(Ids.CONTEXT);
      window
          .getService(IHandlerService.class)
          .activateHandler(IWorkbenchCommandConstants.FILE_CLOSE, new CloseShown());
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
      return new ActionBarAdvisor(configurer) {
        @Override
        protected void fillMenuBar(IMenuManager bar) {
          Stream.of("start", IWorkbenchActionConstants.MB_ADDITIONS, "end")
              .map(GroupMarker::new)
              .forEach(bar::add);
        }
      };
    }
  }
}
