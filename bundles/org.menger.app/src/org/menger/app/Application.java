package org.menger.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench, and opens the files named on the command line. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<Path> files =
        Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(Path::of)
            .filter(Path::isAbsolute)
            .toList();
    Display display = PlatformUI.createDisplay();
    try {
      return PlatformUI.createAndRunWorkbench(display, new Advisor(files))
              == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
