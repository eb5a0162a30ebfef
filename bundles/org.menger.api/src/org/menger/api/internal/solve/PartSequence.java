package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.TrackFlips;
import org.menger.api.internal.part.Devices;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Coordinates;
import org.menger.core.NoiseModel;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.Refinement;
import org.menger.refine.calibration.Shared;
import org.menger.refine.objective.Tails;

/**
 * Solves a problem's parts, the largest first. What it shows of the noise and of a calibration
 * holds for the others.
 */
final class PartSequence {
  private final Problem problem;
  private final Options options;
  private final Partition partition;
  private final List<int[]> trackPoints;

  PartSequence(Problem problem, Options options, Partition partition) {
    this.problem = problem;
    this.options = options;
    this.partition = partition;
    List<String> moving =
        problem.tracks().stream().flatMap(track -> track.labels().stream()).toList();
    int[] points = moving.isEmpty() ? new int[0] : Labels.indices(problem.labels(), moving);
    trackPoints = new ArrayList<>();
    int start = 0;
    for (Track track : problem.tracks()) {
      trackPoints.add(Arrays.copyOfRange(points, start, start + track.labels().size()));
      start += track.labels().size();
    }
  }

  List<SolvedPart> solve(int dimension, PartSolver solver, Run run) {
    NoiseModel noise =
        problem.isSignalStrength()
            ? NoiseModel.MULTIPLICATIVE
            : problem.hasSigmas() && options.noise() == NoiseModel.AUTO
                ? NoiseModel.ADDITIVE
                : options.noise();
    NoiseEvidence evidence = partition.statedNoise(problem, noise);
    List<SolvedPart> parts = new ArrayList<>();
    for (MappedPart given : partition.inDimension(problem, options, dimension)) {
      boolean first = parts.isEmpty();
      MappedPart mapped =
          first
              ? given
              : parts
                  .get(0)
                  .joint()
                  .map(main -> given.with(main.correctedAlike(given.part())))
                  .orElse(given);
      SolvedPart solved =
          solve(
              mapped,
              shared(mapped, first),
              noise,
              evidence,
              solver,
              first ? run.showing(shapeOf(mapped)) : run);
      parts.add(solved);
      evidence = solved.addedTo(evidence);
      if (noise == NoiseModel.AUTO
          && mapped.part().anchors().count() < mapped.part().pointCount()) {
        noise = solved.estimate().loss().model();
      }
    }
    NoiseModel model = noise;
    return parts.stream().map(part -> part.under(model)).toList();
  }

  private SolvedPart solve(
      MappedPart mapped,
      Shared shared,
      NoiseModel noise,
      NoiseEvidence evidence,
      PartSolver solver,
      Run run) {
    boolean calibrated = !shared.isEmpty() && mapped.part().network().scale() > 0;
    // A range that is inferred from biased lengths would be biased too.
    OptionalDouble range =
        options.radioRange().isEmpty() && calibrated
            ? OptionalDouble.of(0)
            : options.radioRange().stream()
                .map(value -> value / partition.lengthUnit())
                .findFirst();
    Refinement.Settings settings =
        new Refinement.Settings(noise, Tails.of(options.robust(), options.nlos()), range);
    List<TrackFlips.Path> paths =
        mapped.points().length > 2 ? PartTask.paths(problem, trackPoints, mapped) : List.of();
    if (!calibrated) {
      return solver.solve(new PartTask(mapped, settings, evidence, paths, Optional.empty()), run);
    }
    Calibrator calibrator = new Calibrator(mapped.part(), shared, settings, evidence.stated(), run);
    MappedPart corrected = mapped.with(calibrator.calibrate());
    return calibrator.conclude(
        solver.solve(
            new PartTask(corrected, settings, evidence, paths, Optional.of(calibrator)), run));
  }

  private Shared shared(MappedPart mapped, boolean first) {
    return new Shared(
        first && options.offset() != OffsetModel.NONE,
        first && options.fitScale(),
        first && options.offset() == OffsetModel.EACH
            ? Devices.of(problem, mapped.points()).ofPoint()
            : new int[0],
        first && problem.isSignalStrength(),
        mapped.anchorSigmas());
  }

  private Function<double[], Coordinates> shapeOf(MappedPart mapped) {
    List<String> labels = Arrays.stream(mapped.points()).mapToObj(problem.labels()::get).toList();
    return layout ->
        new Coordinates(
            labels, mapped.part().dimension(), mapped.toUser(mapped.part().aligned(layout)));
  }
}
