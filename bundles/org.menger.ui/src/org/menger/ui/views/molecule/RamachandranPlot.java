package org.menger.ui.views.molecule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Palette;
import org.menger.study.job.Picked;
import org.menger.study.molecule.BackboneAngles;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Portrait;
import org.menger.ui.Messages;
import org.menger.ui.widgets.Drawing;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/**
 * Draws ψ against φ, over the region that ordinary amino acids keep to. A click selects the nearest
 * residue.
 */
final class RamachandranPlot extends Drawing {
  /** The allowed region is worked out for squares of so many degrees. */
  private static final int STEP = 3;

  private static final int CELLS = 360 / STEP;
  private static final int KEY = 84;

  private final Consumer<Picked> select;
  private Optional<Content> content = Optional.empty();
  private BitSet selected = new BitSet();
  private Rectangle square = new Rectangle(0, 0, 1, 1);

  /** The angles, the rare ones last, and the cells of the allowed region. */
  private record Content(Conformations molecule, List<BackboneAngles> angles, BitSet allowed) {}

  RamachandranPlot(Composite parent, Consumer<Picked> select) {
    super(parent, SWT.NONE);
    this.select = select;
  }

  /** Works out the angles, which takes time, and returns what shows them with a selection. */
  Consumer<Picked> prepare(Portrait portrait) {
    BitSet allowed = new BitSet();
    for (int at = 0; at < CELLS * CELLS; at++) {
      int row = at / CELLS;
      allowed.set(
          at, BackboneAngles.isAllowed(STEP * (at % CELLS + 0.5) - 180, 180 - STEP * (row + 0.5)));
    }
    List<BackboneAngles> angles = new ArrayList<>(BackboneAngles.of(portrait.molecule()));
    angles.sort(Comparator.comparing(BackboneAngles::rare));
    return picked -> {
      content = Optional.of(new Content(portrait.molecule(), angles, allowed));
      selected = portrait.residues(picked.labels());
      redraw();
    };
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    int left = pen.width("-180°") + 8;
    int side = Math.min(area.width - left - KEY, area.height - pen.line() - 14);
    if (content.isEmpty() || side < 20) {
      return;
    }
    Theme theme = pen.theme();
    square = new Rectangle(left + (area.width - left - KEY - side) / 2, 8, side, side);
    int[] region = new int[CELLS * CELLS];
    Arrays.setAll(region, at -> theme.shade(content.get().allowed.get(at) ? 0.11 : 0));
    pen.pixels(region, CELLS, square);
    pen.box(across(0), square.y, 1, side, theme.shade(0.25));
    pen.box(square.x, down(0), side, 1, theme.shade(0.25));
    pen.frame(square, theme.shade(0.4), 1);
    for (int tick = -1; tick <= 1; tick++) {
      String degrees = 180 * tick + "°";
      double x = across(180.0 * tick);
      double y = down(180.0 * tick) - pen.line() * (1 - tick) / 2.0;
      double below = square.y + side + 2.0;
      pen.text(tick == 0 ? "φ" : degrees, x, below, (tick + 1) / 2.0, theme.shade(0.8));
      pen.text(tick == 0 ? "ψ" : degrees, square.x - 4.0, y, 1, theme.shade(0.8));
    }
    List<BackboneAngles> angles = content.get().angles;
    int radius = angles.size() > 600 ? 1 : 2;
    // One dot to a pixel is all that shows.
    BitSet painted = new BitSet();
    for (BackboneAngles each : angles) {
      double x = across(each.phi());
      double y = down(each.psi());
      int pixel = (int) (y - square.y) * (side + 1) + (int) (x - square.x);
      if (each.rare() || !painted.get(pixel)) {
        pen.disc(x, y, each.rare() ? 3 : radius, colour(each, theme));
      }
      painted.set(pixel);
    }
    pen.graphics().setAntialias(SWT.ON);
    for (BackboneAngles each :
        angles.stream().filter(own -> selected.get(own.residue())).limit(200).toList()) {
      pen.disc(across(each.phi()), down(each.psi()), 5, theme.ink());
      pen.disc(across(each.phi()), down(each.psi()), 3, colour(each, theme));
    }
    key(pen, 0, Messages.get("RamachandranPlot.residue"), theme.accent());
    key(pen, 1, Messages.get("RamachandranPlot.glycine"), Palette.GREEN);
    key(pen, 2, Messages.get("RamachandranPlot.rare"), Palette.VERMILION);
    key(pen, 3, Messages.get("RamachandranPlot.allowed"), theme.shade(0.15));
  }

  private void key(Pen pen, double row, String meaning, int colour) {
    int right = square.x + square.width;
    pen.disc(right + 12.0, square.y + (row + 0.5) * pen.line(), 4, colour);
    pen.text(meaning, right + 20.0, square.y + row * pen.line(), 0, pen.theme().ink());
  }

  @Override
  protected String describe(int x, int y) {
    return at(x, y).map(this::describe).orElse("");
  }

  private String describe(BackboneAngles each) {
    return Messages.get(
        "RamachandranPlot.inModel",
        molecule().polymer().title(each.residue()),
        each.model() + 1,
        Math.round(each.phi()),
        Math.round(each.psi()));
  }

  @Override
  protected void click(int x, int y) {
    at(x, y).ifPresent(each -> select.accept(Picked.point(molecule().label(each.residue()))));
  }

  private Optional<BackboneAngles> at(int x, int y) {
    ToDoubleFunction<BackboneAngles> away =
        each -> Math.hypot(across(each.phi()) - x, down(each.psi()) - y);
    return content
        .flatMap(known -> known.angles.stream().min(Comparator.comparingDouble(away)))
        .filter(each -> away.applyAsDouble(each) < 8);
  }

  private int colour(BackboneAngles each, Theme theme) {
    int usual = molecule().polymer().letter(each.residue()) == 'G' ? Palette.GREEN : theme.accent();
    return each.rare() ? Palette.VERMILION : usual;
  }

  private Conformations molecule() {
    return content.orElseThrow().molecule;
  }

  private double across(double phi) {
    return square.x + square.width * (phi + 180) / 360;
  }

  private double down(double psi) {
    return square.y + square.height * (180 - psi) / 360;
  }
}
