package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.menger.study.Outcome;
import org.menger.ui.Ids;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Document;

/** Works the real widgets as a user would, and fails any test during which something is logged. */
final class User implements BeforeEachCallback, AfterEachCallback {
  static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");

  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    Platform.addLogListener(listener);
    page().getWorkbenchWindow().getShell().setBounds(0, 0, 1366, 768);
    page().getWorkbenchWindow().getShell().forceActive();
    settle();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closeAll();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged, "The error log must stay empty.");
  }

  IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  ProjectEditor editor() {
    return ProjectEditor.of(page()).orElseThrow();
  }

  Document document() {
    return editor().document();
  }

  Outcome outcome() {
    return document().shown().orElseThrow().outcome();
  }

  void open(Path file) {
    run(Commands.OPEN, file);
  }

  void closeAll() {
    page().closeAllEditors(false);
    settle();
  }

  /** Runs a command whose file dialog would have given this file. */
  void run(Commands command, Path file) {
    command.run(page(), Optional.of(file));
    settle();
  }

  /** Runs a command as its menu item or key does, without waiting for its end. */
  void start(String command) {
    try {
      page()
          .getActivePart()
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand(command, null);
    } catch (CommandException refusal) {
      throw new AssertionError(command + " did not run.", refusal);
    }
  }

  void solve() {
    press("setup", "Solve");
  }

  void press(String view, String name) {
    field(view, Button.class, name).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void tick(String name) {
    Button box = field("setup", Button.class, name);
    box.setSelection(!box.getSelection());
    press("setup", name);
  }

  void type(String view, String name, String words) {
    Text text = field(view, Text.class, name);
    text.setText(words);
    text.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  void choose(String view, String name, String item) {
    choose(field(view, Combo.class, name), item);
  }

  void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not offered.");
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Clicks on the first place where the verdict has these words, after those others. */
  void follow(String after, String words) {
    StyledText prose = first("verdict", StyledText.class);
    int offset = prose.getText().indexOf(words, prose.getText().indexOf(after));
    assertTrue(offset >= 0, words + " is not in " + prose.getText());
    prose.setTopIndex(prose.getLineAtOffset(offset));
    Point place = prose.getLocationAtOffset(offset + 1);
    mouse(prose, SWT.MouseUp, place.x, place.y + prose.getLineHeight() / 2);
    settle();
  }

  void mouse(Control control, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    control.notifyListeners(type, event);
  }

  String verdict() {
    return first("verdict", StyledText.class).getText();
  }

  /** Returns all that a view's labels say. */
  String labels(String view) {
    return all(show(view), Label.class).map(Label::getText).collect(Collectors.joining("\n"));
  }

  <T> T first(String view, Class<T> type) {
    return all(show(view), type).findFirst().orElseThrow();
  }

  <T extends Control> T field(String view, Class<T> type, String name) {
    return named(show(view), type, name);
  }

  private static <T extends Control> T named(Control root, Class<T> type, String name) {
    return all(root, type)
        .filter(control -> name.equals(control.getData("name")))
        .findFirst()
        .orElseThrow();
  }

  /** Brings a view to the front, and returns its control. */
  Control show(String view) {
    try {
      page().showView(Ids.view(view));
      settle();
      return named(page().getWorkbenchWindow().getShell(), Composite.class, Ids.view(view));
    } catch (PartInitException failure) {
      throw new AssertionError(failure);
    }
  }

  static <T> Stream<T> all(Control root, Class<T> type) {
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty());
  }

  /** Waits until no job of ours is left, nor anything that one has sent to the display. */
  void settle() {
    for (int quiet = 0; quiet < 3; quiet++) {
      await(() -> Job.getJobManager().find(Ids.PLUGIN).length == 0);
    }
  }

  void await(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant end = Instant.now().plus(PATIENCE);
    do {
      assertTrue(Instant.now().isBefore(end), "The workbench never got there.");
      AtomicBoolean due = new AtomicBoolean();
      display.timerExec(10, () -> due.set(true));
      while (display.readAndDispatch() || !due.get()) {
        Thread.onSpinWait();
      }
    } while (!condition.getAsBoolean());
  }
}
