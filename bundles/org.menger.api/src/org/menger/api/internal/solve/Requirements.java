package org.menger.api.internal.solve;

import java.util.Set;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.api.internal.part.Tracks;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.MeasurementKind;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;

/** Refuses options that contradict each other or the problem, and says why. */
final class Requirements {
  private Requirements() {}

  static void check(Problem problem, Options options) {
    boolean distances = Set.of(MeasurementKind.DISTANCE).containsAll(problem.kinds());
    boolean biased = options.offset() != OffsetModel.NONE || options.fitScale();
    boolean sided = options.below().isPresent() || options.above().isPresent();
    boolean limited = sided || options.height().isPresent();
    int anchors = GivenPlaces.wholeLabels(problem).size();
    boolean partlyKnown =
        problem.knownPositions().map(KnownPositions::size).orElse(0)
            > problem.anchors().map(Coordinates::size).orElse(0);
    refuse(
        !options.refine()
            && (options.robust()
                || options.radioRange().orElse(0) > 0
                || options.noise() == NoiseModel.MULTIPLICATIVE),
        "Robust fitting, the radio range and multiplicative noise are part of refinement, so they cannot be had without it.");
    refuse(
        !options.refine() && (biased || options.nlos() || limited || partlyKnown || !distances),
        "Calibration, blocked paths, values that are no distances and partly known places are part of refinement, so they cannot be had without it.");
    refuse(
        options.frame().isPresent() && problem.knownPositions().isPresent(),
        "The anchors already fix the frame. Give either anchors or a frame.");
    refuse(
        options.fitScale() && anchors < 2,
        "A scale can be fitted only against two or more anchors: without them, a larger layout explains longer ranges.");
    refuse(
        problem.isSignalStrength() && anchors < 2,
        "Signal strengths need two or more anchors, since decibels alone give no unit of length.");
    refuse(
        problem.isSignalStrength()
            && (options.fitScale() || options.offset() == OffsetModel.COMMON),
        "Signal strengths have a law of their own fitted, which takes the place of a common offset and a scale.");
    if (options.spreading() > 0 && options.method() != Method.EMBED) {
      throw InvalidInputException.of(
          "The reward for spreading out is a term of EMBED alone.",
          Remedy.of("Choose that method", Setting.of("method", Method.EMBED)));
    }
    checkSmoothing(problem, options);
    refuse(
        problem.isSignalStrength() && options.noise() == NoiseModel.ADDITIVE,
        "Noise in decibels is multiplicative in distance, so it cannot be fitted as additive.");

    refuse(
        limited && problem.knownPositions().isEmpty(),
        "A height or a side has a meaning only in the frame of some anchors. Give those too.");
    refuse(
        sided && options.height().isPresent(),
        "A known height leaves no side to choose. Give either the height or the side.");
    refuse(
        options.above().orElse(Double.NEGATIVE_INFINITY)
            >= options.below().orElse(Double.POSITIVE_INFINITY),
        "No point can be both above the one height and below the other. The first must be the lower.");
    refuse(
        options.ordinal()
            && (!options.refine()
                || problem.hasBounds()
                || options.radioRange().orElse(0) > 0
                || biased
                || options.nlos()
                || options.noise() == NoiseModel.MULTIPLICATIVE),
        "An ordinal fit uses only the order of plain values. So it needs refinement, and has no bounds, offset, scale, blocked paths, radio range or model of the noise.");
    refuse(
        !distances && (options.ordinal() || options.offset() == OffsetModel.DELAY),
        "Ordinal fits and delays are for plain values, and these have a model of their own.");
    if (options.ordinal() && problem.knownPositions().isPresent()) {
      throw InvalidInputException.of(
          "An ordinal map has no unit of length, so anchors cannot hold it.",
          Remedy.of("A frame can turn it", Setting.of("frame")));
    }
  }

  private static void checkSmoothing(Problem problem, Options options) {
    refuse(
        options.smooth() && !Tracks.suit(options),
        "Tracks are smoothed by a refinement of their own, which has no other method, no radio range, no delays and no ordinal fit.");
    refuse(
        options.smooth() && !problem.tracks().isEmpty() && !new Tracks(problem).haveFrame(),
        "A motion has a meaning only against something that stands still. Give anchors, or name such devices among them with blank coordinates.");
    if (options.smooth() && problem.tracks().isEmpty()) {
      throw InvalidInputException.of(
          "Nothing here moves, so there is no track to smooth.",
          Remedy.of("Name the column of times", Setting.of("time")));
    }
  }

  private static void refuse(boolean condition, String reason) {
    if (condition) {
      throw new InvalidInputException(reason);
    }
  }
}
