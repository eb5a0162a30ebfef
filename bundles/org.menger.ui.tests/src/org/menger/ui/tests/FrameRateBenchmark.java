package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.editor.Opening;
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
    drag("rotating");
  }

  @Test
  void panningSensors() {
    Opening.example(user.page().getWorkbenchWindow(), Example.SENSORS);
    user.settle();
    user.choose("setup", "Method", "auto");
    user.type("setup", "Radius", "0.008");
    user.type("setup", "Points", "100000");
    drag("panning");
  }

  private void drag(String action) {
    user.solve();
    user.page().getWorkbenchWindow().getShell().setSize(1920, 1080);
    user.page().toggleZoom(user.page().getReference(user.editor()));
    user.settle();
    GeometryCanvas canvas = user.editor().picture();
    assertFalse(canvas.isEmpty());
    double withScene = framesASecond(canvas);
    canvas.showText("");
    new PrintWriter(System.out, true, StandardCharsets.UTF_8)
        .printf(
            Locale.ROOT,
            "%.0f frames a second %s %,d points at %d x %d, and %.0f with the canvas empty%n",
            withScene,
            action,
            user.outcome().result().coordinates().size(),
            canvas.getSize().x,
            canvas.getSize().y,
            framesASecond(canvas));
    user.page().toggleZoom(user.page().getReference(user.editor()));
  }

  private double framesASecond(GeometryCanvas canvas) {
    AtomicInteger painted = new AtomicInteger();
    canvas.addListener(SWT.Paint, event -> painted.incrementAndGet());
    user.mouse(canvas, SWT.MouseDown, 300, 300);
    long began = System.nanoTime();
    for (int frame = 0; frame < FRAMES; frame++) {
      int before = painted.get();
      user.mouse(canvas, SWT.MouseMove, 300 + frame, 300 + frame / 3);
      while (painted.get() == before) {
        canvas.getDisplay().readAndDispatch();
      }
    }
    return FRAMES * 1e9 / (System.nanoTime() - began);
  }
}
