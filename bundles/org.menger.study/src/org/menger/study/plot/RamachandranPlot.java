package org.menger.study.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.menger.study.figure.Box;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Margins;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Picture;
import org.menger.study.figure.PlotAxis;
import org.menger.study.figure.Tones;
import org.menger.study.job.Picked;
import org.menger.study.molecule.BackboneAngles;
import org.menger.study.molecule.Portrait;

/**
 * Draws ψ against φ, over the region that ordinary amino acids keep to.
 *
 * @param angles the rare ones last
 * @param allowed the cells of that region
 * @param selected the residues that are marked
 */
public record RamachandranPlot(
    Portrait portrait, List<BackboneAngles> angles, BitSet allowed, BitSet selected)
    implements SquarePlot {
  /** The allowed region is worked out for squares of a degree. */
  private static final int CELLS = 360;

  /** Works out the angles, which takes time. */
  public static RamachandranPlot of(Portrait portrait) {
    BitSet allowed = new BitSet();
    for (int at = 0; at < CELLS * CELLS; at++) {
      int row = at / CELLS;
      allowed.set(at, BackboneAngles.isAllowed(at % CELLS - 179.5, 179.5 - row));
    }
    List<BackboneAngles> angles = new ArrayList<>(BackboneAngles.of(portrait.molecule()));
    angles.sort(Comparator.comparing(BackboneAngles::rare));
    return new RamachandranPlot(portrait, angles, allowed, new BitSet());
  }

  @Override
  public RamachandranPlot marking(Picked picked) {
    return new RamachandranPlot(portrait, angles, allowed, portrait.residues(picked.labels()));
  }

  @Override
  public Box square(Medium medium, Box area) {
    return place(margins(medium, area), medium);
  }

  private static Box place(Margins margins, Medium medium) {
    return margins.aroundSquare(
        medium.width("-180") + medium.line() + 7.0, 2.0 * medium.line() + 3);
  }

  private static Margins margins(Medium medium, Box area) {
    Legend legend = new Legend("");
    legend.explain(true, Symbol.DISC, medium.tones().accent(), "residue");
    legend.explain(true, Symbol.DISC, Palette.GREEN, "glycine");
    legend.explain(true, Symbol.DISC, Palette.VERMILION, "rare");
    legend.explain(true, Symbol.SQUARE, medium.tones().shade(0.11), "allowed");
    return new Margins(medium, area.inset(0, 6, 6, 0), "", legend);
  }

  @Override
  public void paint(Medium medium, Box area) {
    Tones tones = medium.tones();
    Margins margins = margins(medium, area);
    Box square = place(margins, medium);
    int[] region = new int[CELLS * CELLS];
    Arrays.setAll(region, at -> tones.shade(allowed.get(at) ? 0.11 : 0));
    medium.pixels(region, CELLS, square);
    double step = square.width() > 25 * medium.line() ? 60 : 90;
    PlotAxis phi = new PlotAxis(-180, 180, false, square.left(), square.width(), step);
    PlotAxis psi = new PlotAxis(-180, 180, false, square.bottom(), -square.height(), step);
    phi.grid(medium, square);
    psi.grid(medium, square);
    medium.frame(square, tones.shade(0.55));
    phi.below(medium, square.bottom(), "φ (°)");
    psi.beside(medium, square.left(), -1, "ψ (°)");
    double radius = Math.max(1, Math.min(2.5, square.width() / 5 / Math.sqrt(angles.size())));
    // One dot to a unit is all that shows.
    BitSet painted = new BitSet();
    for (BackboneAngles each : angles) {
      double x = phi.pixel(each.phi());
      double y = psi.pixel(each.psi());
      int cell = (int) (y - square.top()) * (int) (square.width() + 1) + (int) (x - square.left());
      if (each.rare() || !painted.get(cell)) {
        medium.disc(x, y, each.rare() ? 2.6 : radius, colour(each, tones));
      }
      painted.set(cell);
    }
    for (BackboneAngles each :
        angles.stream()
            .filter(own -> medium.shows(Picture.Part.SELECTION) && selected.get(own.residue()))
            .limit(200)
            .toList()) {
      medium.disc(phi.pixel(each.phi()), psi.pixel(each.psi()), 5, tones.ink());
      medium.disc(phi.pixel(each.phi()), psi.pixel(each.psi()), 3, colour(each, tones));
    }
    margins.paint();
  }

  @Override
  public Optional<Hit> at(Box square, double x, double y) {
    double degrees = 360 / square.width();
    ToDoubleFunction<BackboneAngles> away =
        each ->
            Math.hypot(
                each.phi() + 180 - degrees * (x - square.left()),
                180 - each.psi() - degrees * (y - square.top()));
    return angles.stream()
        .min(Comparator.comparingDouble(away))
        .filter(each -> away.applyAsDouble(each) < 8 * degrees)
        .map(
            each ->
                new Hit(
                    portrait.polymer().title(each.residue())
                        + " in model "
                        + (each.model() + 1)
                        + ": φ "
                        + Math.round(each.phi())
                        + "°, ψ "
                        + Math.round(each.psi())
                        + "°",
                    Picked.point(portrait.molecule().label(each.residue()))));
  }

  private int colour(BackboneAngles each, Tones tones) {
    int usual = portrait.polymer().letter(each.residue()) == 'G' ? Palette.GREEN : tones.accent();
    return each.rare() ? Palette.VERMILION : usual;
  }
}
