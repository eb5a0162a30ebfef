package org.menger.ui.views.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.nmr.RestraintFit;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.fold.RestraintList;
import org.menger.study.job.Picked;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;

/** The NMR restraints, the most violated first, each with a box that switches it off. */
public final class RestraintsView extends TableView {
  @Override
  String sortedBy() {
    return Messages.get("RestraintsView.violation");
  }

  @Override
  List<Object> sources(Document document) {
    return List.of(document.input());
  }

  @Override
  Supplier<Rows> rows(Document document) {
    RestraintList list =
        document.input().flatMap(read -> read.as(RestraintList.class)).orElse(null);
    if (list == null) {
      return Rows::none;
    }
    Optional<FoldOutcome> outcome =
        document.shown(FoldOutcome.class).filter(fold -> fold.job().readsLike(list.job()));
    return () -> rows(document, list, outcome);
  }

  private static Rows rows(Document document, RestraintList list, Optional<FoldOutcome> outcome) {
    List<RestraintList.Entry> entries = list.entries();
    List<Optional<RestraintFit>> fits =
        outcome.map(list::fitsIn).orElse(Collections.nCopies(entries.size(), Optional.empty()));
    List<Picked> picks =
        IntStream.range(0, entries.size())
            .mapToObj(row -> entries.get(row).picked(fits.get(row)))
            .toList();
    Rows rows =
        new Rows(
            "RestraintsView",
            picks.size(),
            row -> document.select(picks.get(row)),
            picked -> tests(picked, picks));
    rows.switching(document, picks::get);
    rows.text("atoms", row -> atoms(picks.get(row).labels()));
    rows.text("limits", row -> limits(entries.get(row)));
    outcome.ifPresent(known -> addFit(rows, fits, Set.copyOf(known.outliers())));
    IntFunction<String> unwritten =
        row ->
            Messages.get(
                list.contacts() && entries.get(row).isMapped()
                    ? "RestraintsView.map"
                    : "RestraintsView.declaredBond");
    rows.text(
        "fileLine",
        row -> entries.get(row).isWritten() ? entries.get(row).name() : unwritten.apply(row));
    return rows;
  }

  /** An angle is named by the bond that it turns. */
  private static String atoms(List<String> labels) {
    return String.join(" - ", labels.size() > 2 ? labels.subList(1, 3) : labels);
  }

  private static void addFit(
      Rows rows, List<Optional<RestraintFit>> fits, Set<RestraintFit> outliers) {
    Function<ToDoubleFunction<RestraintFit>, IntToDoubleFunction> figure =
        value -> row -> fits.get(row).map(value::applyAsDouble).orElse(Double.NaN);
    Predicate<RestraintFit> angle = fit -> fit.kind() == RestraintFit.Kind.DIHEDRAL;
    ToDoubleFunction<RestraintFit> length =
        fit -> angle.test(fit) ? Double.NaN : Math.round(100 * fit.largestViolation()) / 100.0;
    ToDoubleFunction<RestraintFit> mean =
        fit -> angle.test(fit) ? Double.NaN : Math.round(100 * fit.meanViolation()) / 100.0;
    ToDoubleFunction<RestraintFit> degrees =
        fit -> angle.test(fit) ? Math.round(10 * fit.largestViolation()) / 10.0 : Double.NaN;
    rows.number("violation", "", 2, figure.apply(length));
    rows.number("mean", "", 2, figure.apply(mean));
    rows.number("angle", "", 2, figure.apply(degrees));
    rows.number("models", "", 4, figure.apply(fit -> fit.modelsOver(angle.test(fit) ? 1 : 0.1)));
    String aside = Messages.get("RestraintsView.setAside");
    String leftOut = Messages.get("RestraintsView.leftOut");
    Function<RestraintFit, String> kind =
        fit -> outliers.contains(fit) ? aside : Messages.of(fit.kind());
    rows.text("kind", row -> fits.get(row).map(kind).orElse(leftOut));
  }

  /** A residue, or a pair of them, finds the first restraint that names them. */
  static List<IntPredicate> tests(Picked picked, List<Picked> picks) {
    Set<Residue> wanted = residues(picked);
    return picked.equals(Picked.NONE)
        ? List.of()
        : List.of(
            row ->
                picked.restraint().isPresent()
                    && picks.get(row).restraint().equals(picked.restraint()),
            row ->
                picks.get(row).labels().containsAll(picked.labels()) && picked.labels().size() > 1,
            row -> !wanted.isEmpty() && residues(picks.get(row)).containsAll(wanted));
  }

  private static Set<Residue> residues(Picked picked) {
    return picked.labels().stream()
        .flatMap(label -> Atom.parse(label).stream())
        .map(Atom::residue)
        .collect(Collectors.toSet());
  }

  private static String limits(RestraintList.Entry entry) {
    String lower = TextFormat.figure(entry.lower());
    String upper = TextFormat.figure(entry.upper());
    if (entry.isAngle()) {
      return Messages.get("RestraintsView.to", lower, upper);
    } else if (Double.isInfinite(entry.upper())) {
      return "≥ " + lower + " Å";
    }
    return entry.lower() == 0
        ? "≤ " + upper + " Å"
        : Messages.get("RestraintsView.toShort", lower, upper);
  }
}
