package org.menger.study.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.menger.api.Result;
import org.menger.study.figure.ColourScale;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.study.scene.Look.Layer;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Annotations;
import org.menger.study.site.ExpectedError;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.text.TextFormat;

/**
 * What lies under a site's map, in the map's unit. It follows the current set-up, whichever run is
 * drawn over it.
 *
 * @param anchors the anchors, for editing
 * @param annotations the plan and the planned anchors
 * @param pins the anchors that have a place on the map
 * @param picture the plan's pixels, if it is shown
 * @param heat the error to expect, if it is shown
 */
public record Floor(
    AnchorLayout anchors,
    Annotations annotations,
    List<AnchorLayout.Pin> pins,
    Optional<PlanPixels> picture,
    Optional<Heat> heat) {
  /** The heat map takes time in proportion to the anchors. */
  private static final int MOST_ANCHORS = 100;

  /** A position is rough if its sigma is above this share of the site. */
  private static final double ROUGH = 0.02;

  /**
   * A heat map of the expected error. Its scale depends on the noise alone, so that a further
   * anchor shows as a change of colour.
   *
   * @param error what it shows
   * @param least the error that has the first colour
   */
  public record Heat(ExpectedError error, double least) {
    /** The last band ends at so many times the start of the first. */
    private static final double SPAN = 5;

    /** Each band is a sixth above the last. */
    private static final List<Integer> BANDS =
        List.of(
            0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xFEF0A0, 0xFDD070, 0xF9A058, 0xE8683C,
            0xC93030, 0x8E1030);

    /** Returns the colour of an error. */
    public int colour(double value) {
      double band = BANDS.size() * Math.log(value / least) / Math.log(SPAN);
      return BANDS.get((int) Math.max(0, Math.min(BANDS.size() - 1.0, band)));
    }

    /** Returns what follows an error's number. */
    public String unit(String length) {
      return error.noise().isPresent() ? length : " × noise";
    }
  }

  /** Returns the floor under a dataset, and explains it in the legend. */
  static Floor of(
      Subject subject, AnchorLayout anchors, Optional<Result> result, Offer offer, Legend legend) {
    Annotations annotations = subject.annotations().in(anchors.unit());
    List<AnchorLayout.Pin> pins = anchors.pins();
    Optional<PlanPixels> picture =
        annotations.plan().filter(plan -> offer.shows(Layer.PLAN, true, true)).map(subject.plans());
    Floor bare = new Floor(anchors, annotations, pins, picture, Optional.empty());
    legend.explain(!pins.isEmpty(), Symbol.DIAMOND, Palette.ORANGE, "anchor");
    String planned = "planned anchor";
    legend.explain(
        !annotations.planned().isEmpty(), Symbol.HOLLOW_DIAMOND, Palette.ORANGE, planned);
    int count = pins.size() + annotations.planned().size();
    if (!offer.shows(Layer.EXPECTED_ERROR, count > 1 && count <= MOST_ANCHORS, false)) {
      return bare;
    }
    ExpectedError error = ExpectedError.of(subject.setup().orElseThrow().options(), result);
    double typical =
        error.noise().orElse(1) * (error.proportional() ? Shapes.diagonal(bare.frame()) / 3 : 1);
    Heat heat = new Heat(error, 0.6 * typical);
    String start = TextFormat.figure(heat.least, 2);
    String end = TextFormat.figure(Heat.SPAN * heat.least, 2) + heat.unit(legend.unit());
    legend.scales().add(new ColourScale("Expected error", start, end, Heat.BANDS));
    return new Floor(anchors, annotations, pins, picture, Optional.of(heat));
  }

  /** Returns the places of the anchors, and then of the planned ones. */
  public List<Spot> spots() {
    return Stream.concat(pins.stream().map(AnchorLayout.Pin::spot), annotations.planned().stream())
        .toList();
  }

  /**
   * Returns x, y and z of each of those, but for rough positions and anchors that move. A planned
   * anchor hangs at the mean height of the others.
   */
  public double[] positions() {
    List<AnchorLayout.Pin> firm = anchors.firm(pins, ROUGH * Shapes.diagonal(frame()));
    double height =
        firm.stream()
            .mapToDouble(AnchorLayout.Pin::height)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    return DoubleStream.concat(
            firm.stream().flatMapToDouble(pin -> pin.spot().at(pin.height())),
            annotations.planned().stream().flatMapToDouble(spot -> spot.at(height)))
        .toArray();
  }

  /** Returns this floor with one of its spots elsewhere. */
  public Floor moving(int index, Spot spot) {
    if (index >= pins.size()) {
      Annotations changed = annotations.planning(index - pins.size(), Optional.of(spot));
      return new Floor(anchors, changed, pins, picture, heat);
    }
    List<AnchorLayout.Pin> moved = new ArrayList<>(pins);
    moved.set(index, new AnchorLayout.Pin(pins.get(index).label(), spot, pins.get(index).height()));
    return new Floor(anchors, annotations, moved, picture, heat);
  }

  /** Returns the positions that must be in view. */
  double[] frame() {
    List<Spot> all = new ArrayList<>(spots());
    if (picture.isPresent()) {
      FloorPlan plan = annotations.plan().orElseThrow();
      all.add(new Spot(plan.left(), plan.top()));
      all.add(new Spot(plan.right(), plan.bottom()));
    }
    return all.stream().flatMapToDouble(spot -> spot.at(0)).toArray();
  }
}
