package org.menger.host;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Opens the structure in the property "structure" as an IDE would, solves it and prints the
 * verdict.
 */
public final class Host implements IApplication {
  private static final String SOLVE = "org.menger.ui.commands.solve";
  private static final int POLL_MILLISECONDS = 200;

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    PlatformUI.createAndRunWorkbench(
        display,
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return null;
          }

          @Override
          public void postStartup() {
            display.asyncExec(() -> open(PlatformUI.getWorkbench()));
          }
        });
    display.dispose();
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // The trial ends by itself, or is killed.
  }

  private void open(IWorkbench workbench) {
    FileInput input = new FileInput(IPath.fromOSString(System.getProperty("structure")));
    IEditorDescriptor editor = workbench.getEditorRegistry().getDefaultEditor(input.getName());
    if (editor == null) {
      end("No editor opens " + input.getName() + ".");
      return;
    }
    try {
      IWorkbenchPage page =
          workbench.showPerspective(
              "org.menger.ui.perspective", workbench.getWorkbenchWindows()[0]);
      page.openEditor(input, editor.getId());
      page.showView("org.menger.ui.views.verdict");
      poll(page, false);
    } catch (WorkbenchException failure) {
      end(failure.toString());
    }
  }

  private void poll(IWorkbenchPage page, boolean started) {
    Shell shell = page.getWorkbenchWindow().getShell();
    // The first release writes its verdict into one text, and later ones into many labels.
    Optional<String> verdict =
        Optional.of(texts(shell).collect(Collectors.joining("\n")))
            .filter(all -> all.matches("(?sm).*^(Error:|Run \\d.*(•|RMS residual)).*"));
    boolean ready =
        !started && texts(shell).anyMatch(text -> text.startsWith("Nothing has been solved"));
    try {
      if (ready) {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(SOLVE, null);
      }
      verdict.ifPresentOrElse(
          this::end,
          () ->
              shell.getDisplay().timerExec(POLL_MILLISECONDS, () -> poll(page, started || ready)));
    } catch (CommandException failure) {
      end(failure.toString());
    }
  }

  private static Stream<String> texts(Control control) {
    if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    }
    if (control instanceof Label label) {
      return Stream.of(label.getText());
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(Host::texts)
        : Stream.empty();
  }

  private void end(String news) {
    out.println(news);
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getPages())
        .forEach(page -> page.closeAllEditors(false));
    PlatformUI.getWorkbench().close();
  }
}
