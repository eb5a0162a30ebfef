package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Svg;
import org.menger.study.job.Picked;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Example;

/** From a run to a figure for a paper. */
class ExportTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aMapIsExportedWithItsPlanAndColoursAtTheSizeThatTheDialogShows() throws IOException {
    user.open(Example.TRACK);
    user.page().activate(user.editor());
    Path png = folder.resolve("site.png");
    AtomicBoolean previewed = new AtomicBoolean();
    // The dialog runs the event loop, in which this is called.
    user.shell()
        .getDisplay()
        .asyncExec(
            () -> {
              Shell dialog = user.shell().getShells()[user.shell().getShells().length - 1];
              try {
                Widgets.named(dialog, Text.class, "Size").setText("wide");
                dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                assertTrue(Widgets.words(dialog).contains("is no size"));
                Widgets.named(dialog, Text.class, "Size").setText("6x4in");
                Widgets.named(dialog, Text.class, "Dots to an inch").setText("250");
                Widgets.named(dialog, Text.class, "File").setText(png.toString());
                Widgets.named(dialog, Combo.class, "Background").select(2);
                for (String name : List.of("Blocked and Wild Pairs", "Title")) {
                  Button box = Widgets.named(dialog, Button.class, name);
                  box.setSelection(false);
                  box.notifyListeners(SWT.Selection, new Event());
                }
                user.settle();
                previewed.set(Widgets.words(dialog).contains("1500 × 1000 pixels"));
                dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
              } finally {
                dialog.dispose();
              }
            });
    user.run(MenuCommand.EXPORT_PICTURE.id());
    assertTrue(previewed.get());
    ImageData image = new ImageData(png.toString());
    assertEquals(
        List.of(1500, 1000, 0, 255),
        List.of(image.width, image.height, image.getAlpha(0, 0), image.getAlpha(650, 450)));
    assertTrue(meanings().contains("blocked path"), "The dialog has changed the editor's picture.");

    Path svg = folder.resolve("site.svg");
    user.answer(
        () -> user.start(MenuCommand.EXPORT_PICTURE.id()),
        Map.of("File", svg.toString(), "Background", "White"));
    String text = Files.readString(svg);
    assertTrue(text.contains("width=\"152.4mm\""), "The size is not remembered.");
    meanings().forEach(meaning -> assertTrue(text.contains(">" + meaning + "<"), meaning));
    IntStream.of(user.scene().dots().colours())
        .forEach(colour -> assertTrue(text.contains("fill=\"" + Svg.hex(colour))));

    user.show(Views.RESIDUALS);
    user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("chart.svg"));
    assertTrue(Files.readString(folder.resolve("chart.svg")).contains(">residual, in σ<"));
  }

  @Test
  void theContextMenuZoomsHidesAndLaysARunOverAnother() throws IOException {
    user.open(Example.PROTEIN);
    user.type(Views.SETUP, "Seed", "7");
    user.solve();
    user.pick("layers", "Lay Run 1 over It");
    assertEquals(1, user.scene().body().ghosts().size());

    String label = "A:ASN:88:CA";
    user.document().select(Picked.point(label));
    double before = apart(label, "A:LEU:89:CA");
    context("Zoom to Selection");
    assertTrue(apart(label, "A:LEU:89:CA") > 1.5 * before);
    Point middle = user.canvas().locate(label).orElseThrow();
    assertEquals(user.canvas().getSize().y / 2.0, middle.y, 25);
    context("Fit to Window");
    assertEquals(before, apart(label, "A:LEU:89:CA"), 2);

    context("Hide Selected");
    assertTrue(user.scene().headline().endsWith("1 residue hidden"));
    user.answer(() -> context("Hide Residues by"), Map.of("Residues", "A:1-10, A:88"));
    user.page().activate(user.editor());
    user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("body.svg"));
    String svg = Files.readString(folder.resolve("body.svg"));
    assertTrue(svg.contains("11 residues hidden") && svg.contains(">Run 1<"));
    context("Show Hidden");
    assertFalse(user.scene().headline().contains("hidden"));
  }

  private List<String> meanings() {
    return user.scene().legend().entries().stream().map(Legend.Entry::meaning).toList();
  }

  private double apart(String one, String other) {
    Point from = user.canvas().locate(one).orElseThrow();
    Point to = user.canvas().locate(other).orElseThrow();
    return Math.hypot(from.x - to.x, from.y - to.y);
  }

  private void context(String words) {
    Menu menu = user.canvas().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> each.getText().startsWith(words))
            .findFirst()
            .orElseThrow();
    assertTrue(item.getEnabled(), words);
    item.notifyListeners(SWT.Selection, new Event());
    user.settle();
  }
}
