package org.menger.study.project;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.menger.api.Finding;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.api.Severity;
import org.menger.core.Options;
import org.menger.core.Setting;
import org.menger.pdb.Atom;
import org.menger.study.site.AnchorLayout;
import org.menger.text.TextFormat;

/**
 * The buttons of findings in formats 2 and 3, which keep a remedy only as a sentence. The workbench
 * that saved them chose buttons by a finding's kind, and so does this. Each is a list of settings,
 * and becomes a remedy without words.
 */
final class FormerButtons {
  /** Anchors whose heights differ by less than this share of their spread have two sides. */
  private static final double FLAT = 0.2;

  private static final Setting ROBUST = Setting.of("robust", true);

  private FormerButtons() {}

  static List<List<Setting>> ofFold(Finding finding) {
    return switch (finding.kind()) {
      case GROSS_ERRORS, POOR_FIT -> one(ROBUST);
      case BOND_SUSPECTED ->
          one(
              new Setting(
                  "link",
                  finding.points().stream()
                      .flatMap(label -> Atom.parse(label).stream())
                      .map(atom -> atom.residue().label() + ":" + atom.name())
                      .collect(Collectors.joining("-"))));
      default -> List.of();
    };
  }

  /** Leaves out those that the fixes of any solve still choose by the kind. */
  static List<List<Setting>> ofSolve(Finding finding, Result result, AnchorLayout anchors) {
    Predicate<Rival> own =
        rival -> !Collections.disjoint(rival.positions().labels(), finding.points());
    return switch (finding.kind()) {
      case UNITS_DIFFER -> one(Setting.of("fitScale", true));
      case REPEATS_DIFFER -> one(ROBUST, Setting.of("refine", true));
      case NOT_EUCLIDEAN -> result.isAnchored() ? List.of() : one(Setting.of("ordinal", true));
      case ORDER_TOO_WEAK -> one(Setting.of("ordinal", false));
      case RIVALS, WEAK_ANCHORS ->
          finding.severity() == Severity.NOTE ? List.of() : sides(result.options(), anchors.pins());
      case STARTS_DISAGREE, UNCHECKED_POINTS ->
          result.rivals().stream().anyMatch(own)
              ? sides(result.options(), anchors.pins())
              : List.of();
      default -> List.of();
    };
  }

  private static List<List<Setting>> sides(Options asked, List<AnchorLayout.Pin> pins) {
    DoubleSummaryStatistics heights =
        pins.stream()
            .mapToDouble(AnchorLayout.Pin::height)
            .filter(Double::isFinite)
            .summaryStatistics();
    double spread =
        pins.stream().mapToDouble(pin -> pin.spot().to(pins.get(0).spot())).max().orElse(0);
    boolean open = asked.height().isEmpty() && asked.below().isEmpty() && asked.above().isEmpty();
    return open && heights.getCount() >= 3 && heights.getMax() - heights.getMin() < FLAT * spread
        ? List.of(
            List.of(new Setting("below", TextFormat.exact(heights.getMin()))),
            List.of(new Setting("above", TextFormat.exact(heights.getMax()))))
        : List.of();
  }

  private static List<List<Setting>> one(Setting... settings) {
    return List.of(List.of(settings));
  }
}
