package org.menger.api.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.menger.core.Measurement;
import org.menger.core.MeasurementKind;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Measurements;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranges;
import org.menger.refine.model.Role;
import org.menger.refine.objective.Response;

/** Gathers the parameters of one part's model, while a {@link Kind} makes its measurements. */
public final class ModelBuilder {
  private final Problem problem;
  private final MappedPart mapped;
  private final Optional<Estimate> main;
  private final List<Parameters.Parameter> parameters = new ArrayList<>();

  private ModelBuilder(Problem problem, MappedPart mapped, Optional<Estimate> main) {
    this.problem = problem;
    this.mapped = mapped;
    this.main = main;
  }

  /**
   * Returns the model of a part.
   *
   * @param main the fit of the largest part, unless this is it. What all rows share is fitted
   *     there, and taken over here
   * @param statedNoise the size that the user's sigmas give the noise
   */
  public static Model build(
      Kind kind,
      Problem problem,
      Options options,
      MappedPart mapped,
      Optional<Estimate> main,
      OptionalDouble statedNoise) {
    if (mapped.part().network().scale() == 0) {
      return Model.of(mapped.part());
    }
    ModelBuilder builder = new ModelBuilder(problem, mapped, main);
    Measurements rows = kind.measurements(builder, options);
    boolean rough = Arrays.stream(mapped.anchorSigmas()).anyMatch(sigma -> sigma > 0);
    return new Model(
        mapped.part(),
        List.of(rows),
        new Priors(
            new Parameters(builder.parameters, 0),
            rough ? mapped.anchorSigmas() : new double[0],
            statedNoise));
  }

  /** Returns a part's distances with one parameter for all of them, an offset or a scale. */
  public static Model withBias(Part part, Role role) {
    Response response =
        role == Role.SCALE
            ? new Response(false, 0, List.of())
            : Response.NONE.plus(new int[part.network().pairCount()]);
    return new Model(
        part,
        List.of(new Ranges(part.network(), response)),
        Priors.of(new Parameters(List.of(Parameters.Parameter.of(role, Parameters.SHARED)), 0)));
  }

  Problem problem() {
    return problem;
  }

  /** Returns the part's pairs, with their rough lengths. */
  Network pairs() {
    return mapped.part().network();
  }

  /** Returns the response of ranges with the offsets and the scale that the options ask for. */
  Response bias(Options options) {
    Response response =
        new Response(false, options.fitScale() ? shared(Role.SCALE) : Response.ABSENT, List.of());
    if (options.offset() == OffsetModel.NONE || options.offset() == OffsetModel.DELAY) {
      return response;
    }
    // Clocks take up all that their rows have in common.
    boolean clocked =
        IntStream.range(0, pairs().pairCount())
            .map(mapped.pairs())
            .allMatch(pair -> problem.kind(pair) == MeasurementKind.ARRIVAL);
    return withOwnOffsets(options, clocked ? response : response.plus(everyRow(Role.OFFSET)));
  }

  /** Returns a response with each device's own offset too, if the options ask for those. */
  Response withOwnOffsets(Options options, Response common) {
    return options.offset() == OffsetModel.EACH && main.isEmpty()
        ? withDevices(Role.DEVICE, common)
        : common;
  }

  /** Adds a parameter for each clock, which its device owns, and returns each row's. */
  int[] clocks() {
    Map<Long, Integer> known = new HashMap<>();
    int[] indices = new int[pairs().pairCount()];
    for (int row = 0; row < indices.length; row++) {
      Measurement given = problem.measurement(mapped.pair(row));
      int owner =
          mapped.points()[pairs().first(row)] == given.first()
              ? pairs().first(row)
              : pairs().second(row);
      indices[row] =
          given.clock() == Measurement.NO_CLOCK
              ? Response.ABSENT
              : known.computeIfAbsent(
                  (long) owner << Integer.SIZE | given.clock(),
                  key -> add(Parameters.Parameter.of(Role.CLOCK, owner)));
    }
    return indices;
  }

  /** Adds a parameter that the whole problem shares, and returns its index. */
  int shared(Role role) {
    Parameters.Parameter fresh = Parameters.Parameter.of(role, Parameters.SHARED);
    return add(
        main.map(
                fit ->
                    fresh.heldAt(fit.model().parameters().value(role, fit.layout().parameters())))
            .orElse(fresh));
  }

  /** The same, and returns the index once for each row. */
  int[] everyRow(Role role) {
    int[] indices = new int[pairs().pairCount()];
    Arrays.fill(indices, shared(role));
    return indices;
  }

  /**
   * Adds a parameter for each device, in their order, and returns a response with those of both
   * ends of each row.
   */
  Response withDevices(Role role, Response response) {
    int[] ofPoint = Devices.of(problem, mapped.points()).ofPoint();
    Buckets places =
        Buckets.of(
            ofPoint.length,
            Arrays.stream(ofPoint).max().orElseThrow() + 1,
            point -> ofPoint[point]);
    int start = parameters.size();
    for (int device = 0; device < places.count(); device++) {
      int[] points = places.get(device);
      add(
          Parameters.Parameter.of(
              role,
              points.length == 1 && Double.isInfinite(role.prior())
                  ? points[0]
                  : Parameters.SHARED));
    }
    return response
        .plus(Arrays.stream(pairs().firstPoints()).map(point -> start + ofPoint[point]).toArray())
        .plus(Arrays.stream(pairs().secondPoints()).map(point -> start + ofPoint[point]).toArray());
  }

  private int add(Parameters.Parameter parameter) {
    parameters.add(parameter);
    return parameters.size() - 1;
  }
}
