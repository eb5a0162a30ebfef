package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.menger.ui.tests.Widgets.all;
import static org.menger.ui.tests.Widgets.named;
import static org.menger.ui.tests.Widgets.words;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.scene.Scene;
import org.menger.study.solve.SolveOutcome;
import org.menger.ui.Ids;
import org.menger.ui.MenuCommand;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Document;
import org.menger.ui.model.Example;
import org.menger.ui.table.CellTable;

/** Works the real widgets as a user would, and fails any test during which something is logged. */
final class User implements BeforeEachCallback, AfterEachCallback {
  static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    Platform.addLogListener(listener);
    shell().setBounds(0, 0, 1366, 768);
    shell().forceActive();
    settle();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closeAll();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged, "The error log must stay empty.");
  }

  IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  Shell shell() {
    return window().getShell();
  }

  IWorkbenchPage page() {
    return window().getActivePage();
  }

  ProjectEditor editor() {
    return ProjectEditor.of(page()).orElseThrow();
  }

  GeometryCanvas canvas() {
    return editor().picture();
  }

  Scene scene() {
    return canvas().scene().orElseThrow();
  }

  Document document() {
    return editor().document();
  }

  SolveOutcome outcome() {
    return document().shown(SolveOutcome.class).orElseThrow();
  }

  FoldOutcome ensemble() {
    return document().shown(FoldOutcome.class).orElseThrow();
  }

  void open(Path file) {
    run(MenuCommand.OPEN, file);
  }

  void open(Example example) {
    Opening.example(window(), example);
    settle();
  }

  void drop(Path... files) {
    Opening.drop(window(), List.of(files));
    settle();
  }

  void closeAll() {
    page().closeAllEditors(false);
    settle();
  }

  /** Runs a command whose file dialog would have given this file. */
  void run(MenuCommand command, Path file) {
    assertTrue(command.isEnabled(window()), command + " is not enabled.");
    command.run(window(), file);
    settle();
  }

  /** Runs a command as its menu item or key does. */
  void run(String command) {
    start(command);
    settle();
  }

  /** The same, without waiting for its end. */
  void start(String command) {
    try {
      window().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException refusal) {
      throw new AssertionError(command + " did not run.", refusal);
    }
  }

  void solve() {
    press(Views.SETUP, "Solve");
  }

  void press(Views view, String name) {
    field(view, Button.class, name).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  void tick(String name) {
    Button box = field(Views.SETUP, Button.class, name);
    box.setSelection(!box.getSelection());
    press(Views.SETUP, name);
  }

  void type(Views view, String name, String words) {
    Text text = field(view, Text.class, name);
    text.setText(words);
    text.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  void choose(Views view, String name, String item) {
    choose(field(view, Combo.class, name), item);
    settle();
  }

  /** Clicks the first link of the verdict that has these words, in a line that has those others. */
  void follow(String beside, String words) {
    follow(Views.VERDICT, beside, words);
  }

  void follow(Views view, String beside, String words) {
    Link link =
        all(show(view), Link.class)
            .filter(each -> each.getText().contains(beside))
            .findFirst()
            .orElseThrow();
    Event event = new Event();
    event.text =
        Pattern.compile("href=\"(\\d+)\">[^<]*" + Pattern.quote(words))
            .matcher(link.getText())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    link.notifyListeners(SWT.Selection, event);
    settle();
  }

  /** Picks an item of a menu above the canvas. */
  void pick(String menuName, String text) {
    Menu menu =
        all(canvas().getParent(), ToolBar.class)
            .map(bar -> (Menu) bar.getData(menuName))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    menu.notifyListeners(SWT.Show, new Event());
    Stream.of(menu.getItems())
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Presses a button above the canvas. */
  void push(String text) {
    all(canvas().getParent(), ToolBar.class)
        .filter(Control::getVisible)
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /**
   * Does something that opens a dialog, gives that its answers by the names of their fields, and
   * presses OK.
   */
  void answer(Runnable opening, Map<String, String> answers) {
    AtomicReference<Throwable> failure =
        new AtomicReference<>(new AssertionError("No dialog opened."));
    Display display = Display.getCurrent();
    display.timerExec(
        10,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Stream.of(shell().getShells())
                    .filter(each -> each.getData() instanceof Dialog && each.isVisible())
                    .findFirst();
            dialog.ifPresentOrElse(
                found -> failure.set(fill(found, answers)), () -> display.timerExec(10, this));
          }
        });
    opening.run();
    settle();
    assertEquals(null, failure.get());
  }

  private static Throwable fill(Shell dialog, Map<String, String> answers) {
    try {
      answers.forEach(
          (name, words) -> {
            if (named(dialog, Control.class, name) instanceof Combo combo) {
              choose(combo, words);
            } else {
              named(dialog, Text.class, name).setText(words);
            }
          });
      dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
      assertTrue(dialog.isDisposed(), () -> "The dialog stayed open: " + words(dialog));
      return null;
    } catch (AssertionError | RuntimeException failure) {
      dialog.close();
      return failure;
    }
  }

  void mouse(Control control, int type, Point place) {
    Event event = new Event();
    event.x = place.x;
    event.y = place.y;
    event.button = 1;
    control.notifyListeners(type, event);
  }

  void click(Control control, Point place) {
    mouse(control, SWT.MouseDown, place);
    mouse(control, SWT.MouseUp, place);
    settle();
  }

  void drag(Control control, Point from, Point to) {
    mouse(control, SWT.MouseDown, from);
    mouse(control, SWT.MouseMove, to);
    mouse(control, SWT.MouseUp, to);
    settle();
  }

  void key(Control control, int code) {
    Event event = new Event();
    event.keyCode = code;
    control.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  /** Types over a table's cell, and presses Enter. */
  void typeInto(CellTable grid, int row, int column, String words) {
    grid.go(row, column);
    key(grid, SWT.F2);
    Text field = all(grid, Text.class).findFirst().orElseThrow();
    field.setText(words);
    Event enter = new Event();
    enter.detail = SWT.TRAVERSE_RETURN;
    field.notifyListeners(SWT.Traverse, enter);
    settle();
  }

  CellTable table(Views view) {
    return first(view, CellTable.class);
  }

  String verdict() {
    return words(show(Views.VERDICT));
  }

  /** Returns the views that the page has now. */
  Set<Views> views() {
    return Stream.of(page().getViewReferences())
        .flatMap(view -> Views.withId(view.getId()).stream())
        .collect(Collectors.toSet());
  }

  <T> T first(Views view, Class<T> type) {
    return all(show(view), type).findFirst().orElseThrow();
  }

  <T extends Control> T field(Views view, Class<T> type, String name) {
    return named(show(view), type, name);
  }

  /** Clicks on a view's tab, and returns its control. */
  Control show(Views view) {
    assertTrue(views().contains(view), view + " is not offered.");
    page().activate(page().findViewReference(view.id()).getView(true));
    settle();
    return named(shell(), Composite.class, view.id());
  }

  /** Waits until no job of ours is left, nor anything that one has sent to the display. */
  void settle() {
    for (int quiet = 0; quiet < 3; quiet++) {
      AtomicBoolean busy = new AtomicBoolean();
      await(
          () -> {
            boolean idle = Job.getJobManager().find(Ids.PLUGIN).length == 0;
            busy.compareAndSet(false, !idle);
            return idle;
          });
      quiet = busy.get() ? -1 : quiet;
    }
  }

  void await(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant end = Instant.now().plus(PATIENCE);
    do {
      assertTrue(Instant.now().isBefore(end), "The workbench never got there.");
      AtomicBoolean due = new AtomicBoolean();
      display.timerExec(10, () -> due.set(true));
      while (!due.get()) {
        if (!display.readAndDispatch() && !due.get()) {
          display.sleep();
        }
      }
      // A running solve can keep the queue filled for as long as it lasts.
      Instant drained = Instant.now().plusSeconds(1);
      while (Instant.now().isBefore(drained) && display.readAndDispatch()) {
        Thread.onSpinWait();
      }
    } while (!condition.getAsBoolean());
  }

  private static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not offered.");
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }
}
