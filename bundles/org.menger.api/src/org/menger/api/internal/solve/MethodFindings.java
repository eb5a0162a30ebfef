package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.Statistics;
import org.menger.text.TextFormat;

/** Tells the user which method ran, and what it made of the data. */
final class MethodFindings {
  private MethodFindings() {}

  /** Returns the findings on the method of the largest part. */
  static List<Finding> of(
      Problem problem, Options options, Methods methods, SolvedPart main, boolean stopped) {
    List<Finding> findings = new ArrayList<>();
    Method intended =
        main.smoothed().isPresent() ? Method.SPARSE : methods.chosenFor(main.estimate().model());
    Network network = main.part().network();
    if (intended != main.found().method() && (stopped || options.method() == Method.AUTO)) {
      findings.add(
          chosen(
              stopped
                  ? "The run ended before the "
                      + TextFormat.name(intended)
                      + " method had a layout, so this is a rough one from the sparse engine."
                  : "EMBED ran first, but a start of the sparse engine led to a better fit."));
    } else if (options.method() == Method.AUTO && !options.ordinal() && !options.smooth()) {
      findings.add(
          chosen(
                  (intended == Method.EMBED ? "EMBED" : "The sparse engine")
                      + " was chosen for "
                      + TextFormat.count(network.pointCount(), "point")
                      + " with "
                      + TextFormat.percent(network.density())
                      + " of their pairs measured.")
              .with(Quantity.COUNT, network.pointCount())
              .with(Quantity.SHARE, network.density()));
    }
    if (main.found().localMinimum()) {
      findings.add(
          Finding.of(
                  FindingKind.STARTS_DISAGREE,
                  Severity.WARNING,
                  "The "
                      + TextFormat.name(intended)
                      + " method has led to a local minimum: a start of the sparse engine fits clearly better.")
              .withRemedies(
                  Remedy.of("Take the best of all starts", Setting.of("method", Method.AUTO))));
    }
    if (intended == Method.CONVEX && !network.isComplete()) {
      findings.add(
          approximated(
                  "The convex method needs every distance, so shortest paths stood in for the missing ones.")
              .withRemedy("Choose another method."));
    }
    if (intended != Method.SPARSE && network.hasBounds() && !options.refine()) {
      findings.add(
          approximated("This method takes each interval as a distance at its middle.")
              .withRemedies(
                  Remedy.of("Refinement treats it as bounds", Setting.of("refine", true))));
    }
    methods
        .backend()
        .failure()
        .ifPresent(
            cause ->
                findings.add(
                    Finding.of(
                        FindingKind.SLOW_ALGEBRA,
                        Severity.WARNING,
                        "OpenBLAS could not be loaded, so the slower EJML took over ("
                            + cause
                            + ").")));
    findings.addAll(range(options, problem.unit().map(symbol -> " " + symbol).orElse(""), main));
    return findings;
  }

  private static List<Finding> range(Options options, String unit, SolvedPart main) {
    List<Finding> findings = new ArrayList<>();
    Network network = main.part().network();
    main.answer()
        .cutoff()
        .map(cutoff -> cutoff.range() * main.mapped().lengthUnit())
        .ifPresent(
            range ->
                findings.add(
                    Finding.of(
                            FindingKind.RANGE_CUTOFF,
                            Severity.NOTE,
                            "Pairs were measured up to a length of "
                                + TextFormat.figure(range)
                                + unit
                                + " and not beyond, and the fit uses that too.")
                        .with(Quantity.LENGTH, range)));
    if (main.answer().rangeRefuted()) {
      double longest =
          Statistics.quantile(network.pairCount(), network::typical, 1)
              * main.mapped().lengthUnit();
      findings.add(
          Finding.of(
                  FindingKind.RADIO_RANGE_REFUTED,
                  Severity.WARNING,
                  "The distances contradict the radio range of "
                      + TextFormat.figure(options.radioRange().orElseThrow())
                      + unit
                      + ", so it was left out: pairs that were not measured lie well within it. The longest measured is about "
                      + TextFormat.figure(longest)
                      + unit
                      + ".")
              .with(Quantity.LENGTH, longest)
              .withRemedy("State a smaller range, or none."));
    }
    return findings;
  }

  private static Finding chosen(String statement) {
    return Finding.of(FindingKind.METHOD_CHOSEN, Severity.NOTE, statement);
  }

  private static Finding approximated(String statement) {
    return Finding.of(FindingKind.METHOD_APPROXIMATED, Severity.WARNING, statement);
  }
}
