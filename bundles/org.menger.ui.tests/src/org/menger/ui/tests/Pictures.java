package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.menger.study.job.Picked;
import org.menger.text.TextFormat;
import org.menger.ui.Ids;
import org.menger.ui.MenuCommand;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Example;

/**
 * Takes the pictures of the start page and of the manual from the real workbench.
 * docs/architecture.md has the command.
 */
class Pictures {
  private static final Path ROOT = User.EXAMPLES.getParent();
  private static final Map<Example, String> IN_THE_MANUAL =
      Map.of(
          Example.FOLD,
          "ensemble",
          Example.PROTEIN,
          "molecule",
          Example.TRACK,
          "site",
          Example.SURVEY,
          "survey",
          Example.LATENCIES,
          "matrix",
          Example.SENSORS,
          "study");

  @RegisterExtension final User user = new User();

  @Test
  void take() {
    // The harness passes a file of its own, which the application has opened.
    user.closeAll();
    InstanceScope.INSTANCE.getNode(Ids.PLUGIN).remove("recentFiles.1");
    user.run(MenuCommand.START_PAGE.id());
    window("start");
    for (Example example : Example.values()) {
      user.open(example);
      switch (example) {
        case TRACK ->
            user.document().select(Picked.points(List.of("forklift@2025-03-04T09:00:20Z")));
        case PROTEIN -> {
          user.pick("colouring", "Secondary structure");
          user.show(Views.RAMACHANDRAN);
        }
        case SURVEY -> user.show(Views.PAIRS);
        case SENSORS -> {
          user.pick("layers", "Unrefined");
          user.show(Views.CONVERGENCE);
        }
        case LATENCIES -> user.show(Views.SPECTRUM);
        default -> user.settle();
      }
      user.page().activate(user.editor());
      Optional.ofNullable(IN_THE_MANUAL.get(example)).ifPresent(this::window);
      if (example == Example.TRACK) {
        user.pick("layers", "Labels");
      }
      thumbnail(example);
      if (example == Example.TRACK) {
        user.pick("layers", "Labels");
        user.pick("layers", "Blocked and Wild Pairs");
        user.document().select(Picked.NONE);
        user.push("Expected Error");
        window("expected-error");
      }
      user.closeAll();
    }
  }

  /** Tycho's harness brings the IDE's bundles, whose tools the product does not have. */
  private void hideForeignTools() {
    user.page().hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
    user.page().hideActionSet("org.eclipse.ui.edit.text.actionSet.navigation");
    user.settle();
    Widgets.all(user.shell(), ToolBar.class)
        .filter(bar -> bar.getItemCount() == 1)
        .filter(bar -> String.valueOf(bar.getItem(0).getToolTipText()).contains("Ctrl+3"))
        .forEach(search -> search.setVisible(false));
    user.settle();
  }

  private void window(String name) {
    hideForeignTools();
    Rectangle inside = user.shell().getClientArea();
    Point corner = user.shell().toDisplay(inside.width, inside.height);
    save(
        grab(new Rectangle(0, 0, corner.x, corner.y)),
        ROOT.resolve("docs/images/" + name + ".png"));
  }

  /** A thumbnail is the scene on a small canvas of its own, without the key. */
  private void thumbnail(Example example) {
    Shell shell = new Shell(user.shell(), SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    GeometryCanvas canvas = new GeometryCanvas(shell, picked -> {});
    shell.setBounds(0, 0, 480, 400);
    shell.open();
    canvas.show(user.scene().bare());
    save(
        grab(shell.getBounds()),
        ROOT.resolve("bundles/org.menger.ui/pictures/" + TextFormat.name(example) + ".png"));
    shell.dispose();
  }

  /** The smooth picture of a body comes a moment after the quick one. */
  private ImageData grab(Rectangle area) {
    Instant end = Instant.now().plusMillis(700);
    user.await(() -> Instant.now().isAfter(end));
    user.settle();
    Display display = Display.getCurrent();
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  private static void save(ImageData data, Path file) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {data};
    loader.compression = 3;
    loader.save(file.toString(), SWT.IMAGE_PNG);
    assertTrue(JourneysTest.colours(file) > 10, file + " is blank.");
  }
}
