package org.menger.study.ensemble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.match.Matched;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Restraint;
import org.menger.pdb.Atom;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;

/**
 * All usable restraints of a project, those that are switched off included.
 *
 * @param atoms the molecule that they are on
 * @param entries distances before angles
 * @param notes how the files were read
 */
public record RestraintList(List<Atom> atoms, List<Entry> entries, List<String> notes) {
  /**
   * One restraint, in ångströms or degrees.
   *
   * @param name the file and line by which it is switched off
   * @param file its file as it was given
   * @param line its first line there
   * @param atoms the labels of its two or four atoms; of an ambiguous one, the first
   * @param lower its lower limit, or 0 for a distance without one
   * @param upper its upper limit, or infinity
   */
  public record Entry(
      String name, String file, int line, List<String> atoms, double lower, double upper) {
    /** Returns whether it holds an angle. */
    public boolean isAngle() {
      return atoms.size() > 2;
    }

    /** Returns whether it can be switched off. One that stands for a declared bond cannot. */
    public boolean isWritten() {
      return !name.isEmpty();
    }
  }

  /** Reads a project's files. */
  public static RestraintList of(Origin.Restrained origin) {
    Matched matched =
        (Matched) EnsembleOutcome.restraints(origin.with(origin.reading().withExcluded(List.of())));
    List<String> labels = matched.atoms();

    List<Entry> entries = new ArrayList<>();
    for (Restraint restraint : matched.experiment().restraints()) {
      Place place = restraint.place();
      String name =
          matched.declared().contains(place) ? "" : origin.nameOf(place.file(), place.line());
      if (restraint instanceof DistanceRestraint distance) {
        AtomPair pair = distance.pairs().get(0);
        entries.add(
            new Entry(
                name,
                place.file(),
                place.line(),
                List.of(labels.get(pair.first()), labels.get(pair.second())),
                distance.lower(),
                distance.upper()));
      } else if (restraint instanceof DihedralRestraint angle) {
        Arc arc = angle.alternatives().get(0);
        entries.add(
            new Entry(
                name,
                place.file(),
                place.line(),
                Arrays.stream(arc.dihedral().atoms()).mapToObj(labels::get).toList(),
                arc.centre() - arc.halfWidth(),
                arc.centre() + arc.halfWidth()));
      }
    }
    return new RestraintList(
        matched.experiment().topology().atoms(), List.copyOf(entries), matched.notes());
  }

  /** Returns the counts as a phrase: "56 residues, 584 distances, 161 angles". */
  public String counts() {
    long angles = entries.stream().filter(Entry::isAngle).count();
    return TextFormat.count(atoms.stream().map(Atom::residue).distinct().count(), "residue")
        + ", "
        + TextFormat.count(entries.size() - angles, "distance")
        + ", "
        + TextFormat.count(angles, "angle");
  }

  /** Returns for each entry how an outcome of the same files meets it, if that had it. */
  public List<Optional<RestraintFit>> fitsIn(EnsembleOutcome outcome) {
    Map<Place, Deque<RestraintFit>> byPlace = new HashMap<>();
    Stream.concat(outcome.validation().fits().stream(), outcome.outliers().stream())
        .forEach(
            fit ->
                byPlace
                    .computeIfAbsent(new Place(fit.file(), fit.line()), place -> new ArrayDeque<>())
                    .add(fit));
    List<Optional<RestraintFit>> fits = new ArrayList<>();
    for (Entry entry : entries) {
      fits.add(
          Optional.ofNullable(byPlace.get(new Place(entry.file, entry.line))).map(Deque::poll));
    }
    return fits;
  }
}
