package org.menger.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench, and opens the files that the command line or the desktop gives it. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // Pictures are exported with Java 2D, which must not claim the display from SWT.
    System.setProperty("java.awt.headless", "true");
    Display display = PlatformUI.createDisplay();
    Advisor advisor = new Advisor();
    Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .forEach(advisor::open);
    display.addListener(SWT.OpenDocument, event -> advisor.open(Path.of(event.text)));
    if (System.getenv("WINECONFIGDIR") != null) {
      display.addFilter(SWT.Dispose, Application::spareSharedFont);
    }
    try {
      return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** Wine's links delete their font as they go, so each is first given one that nothing shares. */
  private static void spareSharedFont(Event event) {
    if (event.widget instanceof Link link) {
      link.setFont(new Font(event.display, "Spare " + System.nanoTime(), 1, SWT.NORMAL));
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
