package org.menger.study.fold;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.Message;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.match.Matched;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Restraint;
import org.menger.pdb.Atom;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Picked;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;

/**
 * All usable restraints of a project, those that are switched off included.
 *
 * @param job what was read, with nothing switched off
 * @param atoms the molecule that they are on
 * @param entries distances before angles
 * @param contacts whether those are the likely contacts of a list or a map
 * @param peaks those that are to be assigned, if any
 * @param couplings the dipolar couplings
 * @param notes how the files were read
 */
public record RestraintList(
    FoldJob job,
    List<Atom> atoms,
    List<Entry> entries,
    boolean contacts,
    Optional<PeakTable> peaks,
    List<Coupling> couplings,
    List<Message> notes)
    implements Input {
  /**
   * One restraint, in ångströms or degrees.
   *
   * @param name the file and line by which it is switched off
   * @param place its file as it was given, and its first line there
   * @param atoms the labels of its two or four atoms; of an ambiguous one, the first
   * @param lower its lower limit, or 0 for a distance without one
   * @param upper its upper limit, or infinity
   */
  public record Entry(String name, Place place, List<String> atoms, double lower, double upper) {
    /** Returns whether it holds an angle. */
    public boolean isAngle() {
      return atoms.size() > 2;
    }

    /** Returns whether a map gives it, which has no lines. */
    public boolean isMapped() {
      return place.line() == 0;
    }

    /** Returns whether it can be switched off. One that stands for a declared bond cannot. */
    public boolean isWritten() {
      return !name.isEmpty();
    }

    /** Returns it as a selection, by the atoms that an ensemble has nearest if there is one. */
    public Picked picked(Optional<RestraintFit> fit) {
      return new Picked(
          fit.map(RestraintFit::atoms).orElse(atoms),
          !isAngle(),
          Optional.of(name).filter(own -> isWritten()));
    }
  }

  /**
   * One dipolar coupling.
   *
   * @param picked its atoms, and the name by which it is switched off
   * @param list the name of its list
   */
  public record Coupling(Picked picked, String file, int line, String list, double hertz) {
    /** Returns whether a row of a run is of this coupling. */
    public boolean is(CouplingFit.Row row) {
      return row.line() == line && row.file().equals(file) && row.atoms().equals(picked.labels());
    }
  }

  static RestraintList of(FoldJob job) {
    Matched matched = job.restraints();
    List<String> labels = matched.atoms();

    List<Entry> entries = new ArrayList<>();
    for (Restraint restraint : matched.experiment().restraints()) {
      Place place = restraint.place();
      String name =
          matched.declared().contains(place) ? "" : job.nameOf(place.file(), place.line());
      if (restraint instanceof DistanceRestraint distance) {
        AtomPair pair = distance.pairs().get(0);
        List<String> ends = List.of(labels.get(pair.first()), labels.get(pair.second()));
        entries.add(new Entry(name, place, ends, distance.lower(), distance.upper()));
      } else if (restraint instanceof DihedralRestraint angle) {
        Arc arc = angle.alternatives().get(0);
        List<String> four = Arrays.stream(arc.dihedral().atoms()).mapToObj(labels::get).toList();
        double lower = arc.centre() - arc.halfWidth();
        entries.add(new Entry(name, place, four, lower, arc.centre() + arc.halfWidth()));
      }
    }
    List<Coupling> couplings = new ArrayList<>();
    for (CouplingList list : matched.experiment().couplings()) {
      for (CouplingList.Row row : list.rows()) {
        List<String> ends =
            List.of(labels.get(row.pair().first()), labels.get(row.pair().second()));
        Optional<String> name = Optional.of(job.nameOf(row.place().file(), row.place().line()));
        couplings.add(
            new Coupling(
                new Picked(ends, true, name),
                row.place().file(),
                row.place().line(),
                list.name(),
                row.hertz()));
      }
    }
    return new RestraintList(
        job,
        matched.experiment().topology().atoms(),
        List.copyOf(entries),
        matched.evidence().isPresent(),
        matched.spectra().map(spectra -> new PeakTable(job, matched.experiment(), spectra)),
        List.copyOf(couplings),
        matched.messages());
  }

  /** Returns the counts as a phrase: "56 residues, 584 distances, 161 angles". */
  @Override
  public String counts() {
    long angles = entries.stream().filter(Entry::isAngle).count();
    return TextFormat.count(atoms.stream().map(Atom::residue).distinct().count(), "residue")
        + counted(entries.size() - angles, contacts ? "likely contact" : "distance")
        + counted(angles, "angle")
        + counted(couplings.size(), "coupling")
        + counted(peaks.map(PeakTable::size).orElse(0), "peak");
  }

  private static String counted(long count, String noun) {
    return count == 0 ? "" : ", " + TextFormat.count(count, noun);
  }

  @Override
  public boolean has(Picked picked) {
    return picked.restraint().isPresent();
  }

  @Override
  public boolean standsFor(Job changed) {
    return false;
  }

  @Override
  public Optional<Supplier<Portrait>> molecule() {
    return Optional.empty();
  }

  /** Returns for each entry how an outcome of the same files meets it, if that had it. */
  public List<Optional<RestraintFit>> fitsIn(FoldOutcome outcome) {
    Map<Place, Deque<RestraintFit>> byPlace = new HashMap<>();
    for (RestraintFit fit : outcome.allFits().toList()) {
      byPlace
          .computeIfAbsent(new Place(fit.file(), fit.line()), any -> new ArrayDeque<>())
          .add(fit);
    }
    return entries.stream()
        .map(entry -> Optional.ofNullable(byPlace.get(entry.place)).map(Deque::poll))
        .toList();
  }
}
