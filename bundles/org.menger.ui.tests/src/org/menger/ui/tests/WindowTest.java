package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.menger.nmr.RestraintFit;
import org.menger.study.figure.Cells;
import org.menger.study.figure.Paper;
import org.menger.study.figure.Picture;
import org.menger.study.job.Job;
import org.menger.study.job.Trust;
import org.menger.study.scene.Look;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.editor.Views;
import org.menger.ui.help.HelpView;
import org.menger.ui.help.Manual;
import org.menger.ui.help.Page;
import org.menger.ui.model.Example;
import org.menger.ui.table.CellTable;
import org.menger.ui.widgets.FileKind;

/** The layout, the manual and the words of the workbench. */
class WindowTest {
  @RegisterExtension final User user = new User();

  @Test
  void theStartPageFillsTheWindowAndViewsComeWithTheProblem() {
    user.run(MenuCommand.START_PAGE.id());
    assertEquals(Set.of(), user.views());
    Control card = Widgets.named(user.shell(), Canvas.class, Example.SURVEY.name());
    user.click(card, new Point(5, 5));
    assertTrue(
        user.views().containsAll(Set.of(Views.SETUP, Views.VERDICT, Views.PAIRS, Views.MATRIX)));
    assertFalse(user.views().contains(Views.RAMACHANDRAN));
    Point editor = user.canvas().getParent().getSize();
    Rectangle window = user.shell().getClientArea();
    assertTrue(2 * editor.x * editor.y > window.width * window.height, editor + " in " + window);
    // The canvas alone takes most of what the parts share, below the tool bar.
    Control tabs = user.canvas();
    while (!(tabs instanceof CTabFolder)) {
      tabs = tabs.getParent();
    }
    int shared = window.height - user.shell().toControl(tabs.toDisplay(0, 0)).y;
    Point canvas = user.canvas().getSize();

    assertTrue(2 * canvas.x * canvas.y > window.width * shared, canvas + " in " + shared);
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    assertTrue(user.views().contains(Views.RAMACHANDRAN));
    assertFalse(user.views().contains(Views.MATRIX) || user.views().contains(Views.RUNS));
    user.run(MenuCommand.START_PAGE.id());
    assertEquals(Set.of(), user.views());
  }

  @Test
  void aSmallWindowShowsWhatIsNeededFirst() {
    user.open(Example.SURVEY);
    Control setup = user.show(Views.SETUP);
    Stream.concat(
            Widgets.all(setup, Link.class)
                .filter(link -> link.getText().contains("Load…"))
                .limit(1),
            Stream.of(Widgets.named(setup, Control.class, "Method")))
        .map(control -> setup.toControl(control.toDisplay(control.getSize())).y)
        .forEach(
            bottom -> assertTrue(bottom <= setup.getSize().y, bottom + " in " + setup.getSize()));
    CellTable pairs = user.table(Views.PAIRS);
    assertTrue(
        pairs.bounds(6, 0).y + 10 <= pairs.getClientArea().height,
        "A seventh row must be in sight.");
    user.open(Example.PROTEIN);
    for (CTabFolder stack :
        Widgets.all(user.shell(), CTabFolder.class).filter(Control::isVisible).toList()) {
      GC graphics = new GC(stack);
      for (CTabItem tab : stack.getItems()) {
        assertTrue(
            tab.isShowing() && tab.getBounds().width > graphics.stringExtent(tab.getText()).x,
            tab.getText());
      }
      graphics.dispose();
    }
  }

  @Test
  void aViewStaysScrolledWhenItIsActivated() {
    user.open(Example.SURVEY);
    ScrolledComposite scroller =
        Widgets.all(user.show(Views.SETUP), ScrolledComposite.class).findFirst().orElseThrow();
    user.page().activate(user.editor());
    scroller.setOrigin(0, scroller.getContent().getSize().y);
    int bottom = scroller.getOrigin().y;
    assertTrue(bottom > 100, "The view must be too long to fit: " + bottom);
    // A click activates the view before it reaches its button, which must still be there.
    Widgets.all(scroller, Text.class).findFirst().orElseThrow().forceFocus();
    user.show(Views.SETUP);
    assertEquals(bottom, scroller.getOrigin().y);
  }

  @Test
  void helpOpensAtTheActiveView() {
    user.open(Example.SURVEY);
    // The manual stays open, so that most of these headings are far down a page or near its end.
    for (Views view : new TreeSet<>(user.views())) {
      user.show(view);
      user.run(MenuCommand.HELP.id());
      StyledText text =
          Widgets.all(Widgets.named(user.shell(), Composite.class, HelpView.ID), StyledText.class)
              .findFirst()
              .orElseThrow();
      Supplier<String> top =
          () -> "#" + text.getLine(text.getLineIndex(2)).toLowerCase(Locale.ROOT).replace(' ', '-');
      user.await(() -> view.help().endsWith(top.get()));
    }
    user.page().hideView(user.page().findView(HelpView.ID));
  }

  @Test
  void theRightButtonPansWhenDraggedAndOpensTheMenuWhenClicked() {
    user.open(Example.HELIX);
    GeometryCanvas canvas = user.canvas();
    List<Event> menus = new ArrayList<>();
    canvas.getMenu().addListener(SWT.Show, menus::add);
    List<String> labels = user.scene().dots().labels();
    List<Point> before = labels.stream().map(label -> canvas.locate(label).orElseThrow()).toList();
    withRightButton(canvas, new Point(100, 100), new Point(140, 130));
    for (int at = 0; at < labels.size(); at++) {
      Point after = canvas.locate(labels.get(at)).orElseThrow();
      assertEquals(
          0, Math.hypot(after.x - before.get(at).x - 40, after.y - before.get(at).y - 30), 1.5);
    }
    assertEquals(List.of(), menus);
    Point place = canvas.locate(labels.get(0)).orElseThrow();
    withRightButton(canvas, place, place);
    user.await(() -> !menus.isEmpty());
    canvas.getMenu().setVisible(false);
    assertTrue(canvas.hasSelection());
  }

  private void withRightButton(Control canvas, Point from, Point to) {
    for (int type : List.of(SWT.MouseDown, SWT.MenuDetect, SWT.MouseMove, SWT.MouseUp)) {
      Event event = new Event();
      Point place = type == SWT.MouseDown ? from : to;
      event.x = place.x;
      event.y = place.y;
      event.button = 3;
      event.stateMask = SWT.BUTTON3;
      canvas.notifyListeners(type, event);
      assertEquals(type != SWT.MenuDetect, event.doit);
    }
    user.settle();
  }

  @Test
  void everyLinkOfTheManualLeadsSomewhere() throws IOException {
    Map<String, Page> pages =
        Manual.contents().keySet().stream().collect(Collectors.toMap(name -> name, Manual::page));
    try (Stream<Path> files = Files.list(User.EXAMPLES.resolveSibling("docs"))) {
      assertEquals(
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.endsWith(".md"))
              .collect(Collectors.toSet()),
          pages.keySet());
    }
    List<String> targets = new ArrayList<>(Stream.of(Views.values()).map(Views::help).toList());
    pages.forEach(
        (name, page) ->
            page.spans().stream()
                .filter(span -> span.mark() == Page.Mark.LINK)
                .forEach(
                    link ->
                        targets.add((link.target().startsWith("#") ? name : "") + link.target())));
    targets.removeIf(
        target -> {
          String[] parts = target.split("#");
          return pages.containsKey(parts[0])
              && (parts.length == 1 || pages.get(parts[0]).anchors().containsKey(parts[1]));
        });
    assertEquals(List.of(), targets);
  }

  @Test
  void theResourceBundleHasEveryTextAndNoOther() throws IOException {
    Set<String> wanted = new TreeSet<>();
    try (Stream<Path> files =
        Files.walk(User.EXAMPLES.resolveSibling("bundles/org.menger.ui/src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        String owner = String.valueOf(file.getFileName()).replace("java", "");
        Pattern.compile("(?<![\\w.])(?:words|command|edit)\\(\\s*\"([\\w.]+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> wanted.add(owner + match.group(1)));
        Pattern.compile("rows\\.(?:text|number)\\(\\s*\"(\\w+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(
                match ->
                    Collections.addAll(
                        wanted, owner + match.group(1), owner + match.group(1) + ".tip"));
        Pattern.compile("\"([A-Z][a-z]\\w*\\.[a-z]\\w*)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> wanted.add(match.group(1)));
      }
    }
    Set<String> keys = new TreeSet<>(ResourceBundle.getBundle("org.menger.ui.messages").keySet());
    keys.removeIf(key -> key.startsWith("Fix.") || key.matches("\\w+\\.[A-Z_]+(\\.[a-z]+)?"));
    assertEquals(wanted, keys);
    Stream.of(
            Look.Style.values(),
            Look.Layer.values(),
            Trust.values(),
            Job.Kind.values(),
            Cells.Kind.values(),
            RestraintFit.Kind.values(),
            FileKind.values(),
            Paper.values(),
            Picture.Part.values(),
            Example.values())
        .flatMap(Stream::of)
        .forEach(constant -> assertFalse(Messages.of(constant).isBlank()));
    for (String role : List.of("again", "compare", "press", "running", "stale", "suspects")) {
      Stream.of(Job.Kind.values())
          .forEach(kind -> assertFalse(Messages.about(kind, role).isBlank()));
    }
    Stream.of(Views.values()).forEach(view -> assertFalse(Messages.about(view, "empty").isBlank()));
    Stream.of(Look.Layer.values(), Example.values())
        .flatMap(Stream::of)
        .forEach(constant -> assertFalse(Messages.tip(constant).isBlank()));
  }

  @Test
  void everyCommandHasAHandlerAndAName() throws CommandException {
    for (MenuCommand each : MenuCommand.values()) {
      Command command = user.window().getService(ICommandService.class).getCommand(each.id());
      assertTrue(command.isHandled() && !command.getName().startsWith("%"), each.id());
    }
  }

  @Test
  void theMenusListTheViewsAndTheRecentFiles() {
    user.open(User.EXAMPLES.resolve("latencies.csv"));
    List<String> items = new ArrayList<>();
    for (MenuItem title : user.shell().getMenuBar().getItems()) {
      title.getMenu().notifyListeners(SWT.Show, new Event());
      Stream.of(title.getMenu().getItems()).map(item -> item.getText().strip()).forEach(items::add);
      title.getMenu().notifyListeners(SWT.Hide, new Event());
    }
    assertTrue(
        items.containsAll(List.of("Ramachandran", "latencies.csv", "Save Project As…")),
        items.toString());
  }

  @Test
  void aPreferenceTakesEffectAtOnce() {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    assertEquals(1, user.scene().body().meshes().size());
    Preferences.store().setValue(Preferences.CARTOON, false);
    try {
      user.settle();
      assertEquals(List.of(), user.scene().body().meshes());
    } finally {
      Preferences.store().setToDefault(Preferences.CARTOON);
    }
  }
}
