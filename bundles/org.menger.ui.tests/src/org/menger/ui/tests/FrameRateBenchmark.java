package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.study.scene.Scene;
import org.menger.ui.MenuCommand;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Example;

/**
 * Prints how fast large scenes are drawn while they are dragged. docs/benchmarks.md has the
 * command.
 */
class FrameRateBenchmark {
  private static final int FRAMES = 150;

  @RegisterExtension final User user = new User();

  @Test
  void rotatingAStructure() {
    user.open(Path.of(System.getProperty("menger.frames")));
    user.solve();
    drag("rotating the cartoon of");
    user.pick("style", "Atoms");
    drag("rotating");
  }

  /** Both chains of the protease make 198 residues in each of the 20 models. */
  @Test
  void rotatingAnEnsemble(@TempDir Path folder) throws IOException {
    List<String> atoms =
        Files.readAllLines(User.EXAMPLES.resolve("1hpv.pdb")).stream()
            .filter(line -> line.startsWith("ATOM"))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    List<String> models = new ArrayList<>();
    for (int model = 1; model <= 20; model++) {
      models.add(String.format(Locale.ROOT, "MODEL     %4d", model));
      double phase = random.nextDouble(2 * Math.PI);
      atoms.forEach(
          line ->
              models.add(
                  line.substring(0, 30)
                      + String.format(
                          Locale.ROOT,
                          "%8.3f",
                          Double.parseDouble(line.substring(30, 38))
                              + Math.sin(phase + Double.parseDouble(line.substring(38, 46)) / 4))
                      + line.substring(38)));
      models.add("ENDMDL");
    }
    user.drop(
        Files.writeString(
            folder.resolve("one.tbl"),
            "assign (segid A and resid 1 and name CA) (segid A and resid 2 and name CA) 3.8 0.5 0.5\n"));
    user.run(MenuCommand.LOAD_ENSEMBLE, Files.write(folder.resolve("models.pdb"), models));
    assertEquals(20, user.scene().body().meshes().size());
    drag("rotating 20 cartoons of");
  }

  @Test
  void panningSensors() {
    user.open(Example.SENSORS);
    user.choose(Views.SETUP, "Method", "auto");
    user.type(Views.SETUP, "Radius", "0.008");
    user.type(Views.SETUP, "Points", "100000");
    user.solve();
    drag("panning");
  }

  private void drag(String action) {
    user.page().getWorkbenchWindow().getShell().setSize(1920, 1080);
    user.page().toggleZoom(user.page().getReference(user.editor()));
    user.settle();
    GeometryCanvas canvas = user.editor().picture();
    Scene scene = user.scene();
    double withScene = framesASecond(canvas);
    canvas.showText("");
    new PrintWriter(System.out, true, StandardCharsets.UTF_8)
        .printf(
            Locale.ROOT,
            "%.0f frames a second %s %,d points at %d x %d, and %.0f with the canvas empty%n",
            withScene,
            action,
            scene.dots().labels().size(),
            canvas.getSize().x,
            canvas.getSize().y,
            framesASecond(canvas));
    canvas.show(scene);
    user.page().toggleZoom(user.page().getReference(user.editor()));
  }

  private double framesASecond(GeometryCanvas canvas) {
    AtomicInteger painted = new AtomicInteger();
    canvas.addListener(SWT.Paint, event -> painted.incrementAndGet());
    user.mouse(canvas, SWT.MouseDown, new Point(290, 300));
    long began = System.nanoTime();
    for (int frame = 0; frame < FRAMES; frame++) {
      int before = painted.get();
      user.mouse(canvas, SWT.MouseMove, new Point(300 + frame, 300 + frame / 3));
      while (painted.get() == before) {
        canvas.getDisplay().readAndDispatch();
      }
    }
    double rate = FRAMES * 1e9 / (System.nanoTime() - began);
    user.mouse(canvas, SWT.MouseUp, new Point(0, 0));
    return rate;
  }
}
