package org.menger.host;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.part.ISetSelectionTarget;

/** What the robot sees and does on the display thread. */
final class Screen {

  private Screen() {}

  static void maximize() {
    page().getWorkbenchWindow().getShell().setMaximized(true);
  }

  /** Does a step, or returns false if its time has not come. */
  static boolean attempt(String verb, String words) throws PartInitException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return switch (verb) {
      case "see" -> Pattern.compile(words, Pattern.MULTILINE).matcher(words()).find();
      case "miss" -> !attempt("see", words);
      case "select" -> select(words);
      case "open" -> select(words) && doubleClick();
      case "press" ->
          click(
              controls(Button.class)
                  .filter(button -> button.isEnabled() && isCalled(button.getText(), words))
                  .findFirst());
      case "menu" -> choose(words);
      case "type" -> {
        if (Display.getCurrent().getFocusControl() instanceof Text field) {
          field.setText(words);
          yield true;
        }
        yield false;
      }
      case "view" -> page().showView(words) != null;
      case "perspective" ->
          later(
              () ->
                  page()
                      .setPerspective(
                          workbench.getPerspectiveRegistry().findPerspectiveWithId(words)));
      case "context" ->
          later(() -> workbench.getService(IContextService.class).activateContext(words));
      case "exit" -> later(workbench::close);
      default -> throw new IllegalArgumentException(verb);
    };
  }

  /** Returns the perspective, the tabs, the titles of the windows, and their texts, one a line. */
  static String words() {
    Stream<String> tabs =
        Stream.of(page().getEditorReferences())
            .map(tab -> (tab.isDirty() ? "*" : "") + tab.getName());
    IEditorPart editor = page().getActiveEditor();
    IWorkbenchPart part = page().getActivePart();
    Binding key =
        PlatformUI.getWorkbench()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance(KeyStroke.getInstance(SWT.F5)));
    return Stream.of(
            Stream.of(
                "F5: " + (key == null ? "" : key.getParameterizedCommand().getId()),
                "Perspective: " + page().getPerspective().getLabel(),
                "Tabs: " + String.join(", ", tabs.toList()),
                "File: " + (editor == null ? "" : editor.getTitleToolTip()),
                "Active: " + (part == null ? "" : part.getSite().getId())),
            controls(Shell.class).map(shell -> "Window: " + shell.getText()),
            controls(CTabFolder.class).flatMap(tab -> Stream.of(tab.getItems())).map(Item::getText),
            controls(CTabFolder.class)
                .flatMap(tab -> Stream.of(tab.getItems()))
                .filter(Screen::isWhole)
                .map(tab -> "Whole: " + tab.getText()),
            controls(Label.class).map(Label::getText),
            controls(StyledText.class).map(StyledText::getText))
        .flatMap(lines -> lines)
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private static boolean isWhole(CTabItem tab) {
    GC graphics = new GC(tab.getParent());
    int needed = graphics.stringExtent(tab.getText()).x;
    graphics.dispose();
    // The tab in front has an icon and a button to close it.
    int extras = tab == tab.getParent().getSelection() ? 32 : 0;
    return tab.isShowing() && tab.getBounds().width > needed + extras;
  }

  private static boolean select(String paths) throws PartInitException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    Object[] members = Stream.of(paths.split(" ")).map(root::findMember).toArray();
    if (Stream.of(members).anyMatch(Objects::isNull)) {
      return false;
    }
    IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ISelection wanted = new StructuredSelection(members);
    ((ISetSelectionTarget) explorer).selectReveal(wanted);
    explorer.setFocus();
    return explorer.getSite().getSelectionProvider().getSelection().equals(wanted)
        && Display.getCurrent().getFocusControl() instanceof Tree;
  }

  /** Unlike a key, this reaches the selected file even if another part takes the focus first. */
  private static boolean doubleClick() {
    Tree tree = (Tree) Display.getCurrent().getFocusControl();
    Event event = new Event();
    event.item = tree.getSelection()[0];
    return later(() -> tree.notifyListeners(SWT.DefaultSelection, event));
  }

  /** Chooses from the context menu of the control that has the focus, as in "Open With > Text". */
  private static boolean choose(String path) {
    Optional<Menu> menu =
        Optional.ofNullable(Display.getCurrent().getFocusControl()).map(Control::getMenu);
    Optional<MenuItem> item = Optional.empty();
    for (String name : path.split(" > ")) {
      menu.ifPresent(shown -> shown.notifyListeners(SWT.Show, new Event()));
      item =
          menu.stream()
              .flatMap(shown -> Stream.of(shown.getItems()))
              .filter(each -> isCalled(each.getText(), name))
              .findFirst();
      menu = item.map(MenuItem::getMenu);
    }
    item.ifPresent(chosen -> chosen.setSelection(true));
    return click(item);
  }

  private static boolean isCalled(String label, String name) {
    return label.replace("&", "").split("\t")[0].equals(name);
  }

  private static boolean click(Optional<? extends Widget> widget) {
    return widget.isPresent()
        && later(() -> widget.get().notifyListeners(SWT.Selection, new Event()));
  }

  /** An action may open a dialog, which the next step answers. */
  private static boolean later(Runnable action) {
    Display.getCurrent().asyncExec(action);
    return true;
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private static <T> Stream<T> controls(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(Screen::within)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Control> within(Control control) {
    Control[] children = control instanceof Composite own ? own.getChildren() : new Control[0];
    return control.isVisible()
        ? Stream.concat(Stream.of(control), Stream.of(children).flatMap(Screen::within))
        : Stream.empty();
  }
}
