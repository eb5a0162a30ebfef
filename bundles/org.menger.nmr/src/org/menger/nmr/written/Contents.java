package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.text.TextFormat;

/** Gathers what one file holds, as a reader goes through it. */
public final class Contents {
  /** The kinds of list that can be left out as a whole. */
  public static final List<String> KINDS =
      List.of("distances", "dihedrals", "couplings", "shifts", "peaks");

  /** The name of the format of PDB and mmCIF files. */
  public static final String STRUCTURE = "a structure, for its sequence alone";

  /** Bounds the memory that one file can take. */
  private static final int MOST_RESTRAINTS = 1_000_000;

  private static final int MOST_SHIFTS = 200_000;

  private final String file;
  private final List<Statement> statements = new ArrayList<>();
  private final List<ResidueData> residueData = new ArrayList<>();
  private final List<Unused> unused = new ArrayList<>();
  private final Set<Message> notes = new LinkedHashSet<>();
  private final Set<String> formats = new LinkedHashSet<>();
  private Optional<Sequence> sequence = Optional.empty();
  private boolean numbered;
  private final List<ChemicalShift> shifts = new ArrayList<>();
  private final List<PeakList> peakLists = new ArrayList<>();
  private final Set<String> offered = new HashSet<>();
  private final boolean assigning;
  private final Map<String, ResidueDefinition> components = new HashMap<>();
  private final List<DipolarCoupling> couplings = new ArrayList<>();
  private final List<String> ignored;

  /** The names of all lists so far, and those by which the present one can be called. */
  private final Set<String> lists = new LinkedHashSet<>();

  private List<String> presentList = List.of();

  /**
   * Begins a file, of which the lists of some names or {@link #KINDS} are to be left out.
   *
   * @param assigning whether shifts and peaks are read, and not just counted
   */
  public Contents(String file, List<String> ignored, boolean assigning) {
    this.file = file;
    this.assigning = assigning;
    this.ignored = List.copyOf(ignored);
  }

  /** Says that what follows belongs to a list that has any of some names, and its file's. */
  public void beginList(String... names) {
    String own = file.replace(',', '_');
    presentList =
        Stream.concat(Stream.of(names), Stream.of(own, own.replaceFirst("(?s).*[/\\\\]", "")))
            .filter(name -> !name.isEmpty())
            .toList();
    lists.addAll(presentList);
  }

  /** Returns every name of every list. */
  public Set<String> lists() {
    return Collections.unmodifiableSet(lists);
  }

  /** Returns whether the present list of some kind is left out, and if so counts its rows. */
  public boolean leavesOut(Place place, int count, String kind) {
    for (String name : ignored) {
      if (kind.equalsIgnoreCase(name) || presentList.stream().anyMatch(name::equalsIgnoreCase)) {
        skip(place.line(), count, Cause.SWITCHED_OFF, Source.quote(name) + ", left out on request");
        return true;
      }
    }
    return false;
  }

  /** Returns whether a distance or angle of the present list is left out, and if so counts it. */
  public boolean leavesOut(Place place, boolean distance) {
    return leavesOut(place, 1, distance ? "distances" : "dihedrals");
  }

  /** Returns whether shifts and peaks are read, and not just counted. */
  public boolean isAssigning() {
    return assigning;
  }

  /** Returns whether the present list of shifts or peaks is to be read, and otherwise counts it. */
  public boolean takes(String kind, Place place, int count) {
    if (count == 0 || leavesOut(place, count, kind)) {
      return false;
    }
    offered.add(kind);
    if (!assigning) {
      skip(place.line(), count, Cause.OTHER_DATA, kind.equals("shifts") ? "chemical shifts" : kind);
    }
    return assigning;
  }

  /** Returns whether it has shifts or peaks that are not left out on request. */
  public boolean offers(String kind) {
    return offered.contains(kind);
  }

  /** Adds a coupling, unless its list is left out. */
  public void add(DipolarCoupling coupling) {
    lists.add(coupling.list());
    if (ignored.stream().anyMatch(coupling.list()::equalsIgnoreCase)) {
      skip(
          coupling.place(),
          Cause.SWITCHED_OFF,
          Source.quote(coupling.list()) + ", left out on request");
    } else if (!leavesOut(coupling.place(), 1, "couplings")) {
      couplings.add(coupling);
    }
  }

  /** Adds contacts, a map or secondary structure, unless its file or all distances are left out. */
  public void add(ResidueData data) {
    if (!leavesOut(data.place(), !(data instanceof ResidueData.Secondary))) {
      residueData.add(data);
    }
  }

  /** Returns what it says of whole residues. */
  public List<ResidueData> residueData() {
    return Collections.unmodifiableList(residueData);
  }

  /** Returns the dipolar couplings. */
  public List<DipolarCoupling> couplings() {
    return Collections.unmodifiableList(couplings);
  }

  /** Records definitions of residues: the file's own, or those that it is to be read with. */
  public void define(Map<String, ResidueDefinition> more) {
    components.putAll(more);
  }

  /** Returns those definitions, by their names. */
  public Map<String, ResidueDefinition> components() {
    return Collections.unmodifiableMap(components);
  }

  /** Adds a shift. */
  public void add(ChemicalShift shift) {
    if (shifts.size() == MOST_SHIFTS) {
      throw shift
          .place()
          .error("The file has more than %s.", TextFormat.count(MOST_SHIFTS, "shift"));
    }
    shifts.add(shift);
  }

  /** Adds a list of peaks, if it has the axes of a NOESY spectrum. */
  public void add(PeakList list) {
    if (list.joinsProtons()) {
      peakLists.add(list);
      long weighed = list.count(list.strengths());
      if (2 * weighed < list.rows().size()) {
        note(
            "In %s, %s of %s have neither a volume nor a height, and get the longest limit."
                .formatted(
                    Source.quote(list.name()),
                    TextFormat.whole(list.rows().size() - weighed),
                    TextFormat.count(list.rows().size(), "peak")));
      }
    } else {
      skip(
          list.place().line(),
          list.rows().size(),
          Cause.OTHER_DATA,
          "peaks of spectra that lack two axes of protons");
    }
  }

  /** Folds the spectra of a name by widths in ppm, and returns whether there is one. */
  public boolean fold(String name, double[] widths) {
    peakLists.replaceAll(list -> list.name().equalsIgnoreCase(name) ? list.folded(widths) : list);
    return peakLists.stream().anyMatch(list -> list.name().equalsIgnoreCase(name));
  }

  /** Returns the shifts. */
  public List<ChemicalShift> shifts() {
    return Collections.unmodifiableList(shifts);
  }

  /** Returns the NOESY spectra. */
  public List<PeakList> peakLists() {
    return Collections.unmodifiableList(peakLists);
  }

  /** Returns a line of the file, or with 0 the whole. */
  public Place place(int line) {
    return new Place(file, line);
  }

  /** Adds a restraint, unless its list is left out. */
  public void add(Statement statement) {
    if (statements.size() == MOST_RESTRAINTS) {
      String most = TextFormat.count(MOST_RESTRAINTS, "restraint");
      throw statement.place().error("The file has more than %s.", most);
    }
    if (!leavesOut(statement.place(), statement.isDistance())) {
      statements.add(statement);
    }
  }

  /** Records one restraint or line that is not used. */
  public void skip(Place place, Cause cause, String reason) {
    skip(place.line(), 1, cause, reason);
  }

  /** Records something that is not used. A run of the same kind counts as one entry. */
  public void skip(int line, int count, Cause cause, String reason) {
    Unused last = unused.isEmpty() ? null : unused.get(unused.size() - 1);
    if (last != null && last.cause() == cause && last.reason().equals(reason)) {
      unused.set(
          unused.size() - 1, new Unused(file, last.line(), last.count() + count, cause, reason));
    } else {
      unused.add(new Unused(file, line, count, cause, reason));
    }
  }

  /** Records a choice that was made in reading, with the ways to choose otherwise. */
  public void note(String sentence, Remedy... remedies) {
    notes.add(Message.of(file + ": " + sentence, remedies));
  }

  /** Records the name of a format that the file is in. */
  public void recognize(String format) {
    formats.add(format);
  }

  /** Returns whether the file is a structure. */
  public boolean isStructure() {
    return formats.contains(STRUCTURE);
  }

  /** Returns whether any part of the file is in a known format. */
  public boolean isRecognized() {
    return !formats.isEmpty();
  }

  /**
   * Records the file's sequence.
   *
   * @param ownNumbers whether the file numbers its residues, and we did not just count them
   */
  public void declare(Sequence declared, boolean ownNumbers) {
    sequence = Optional.of(declared);
    numbered = ownNumbers;
  }

  /** Returns the restraints, in the file's order. */
  public List<Statement> statements() {
    return Collections.unmodifiableList(statements);
  }

  /** Returns every residue and atom that the restraints and shifts name outright, each once. */
  public Set<AtomChoice.Named> mentions() {
    return Stream.of(
            statements.stream().flatMap(Statement::sites),
            couplings.stream().flatMap(one -> one.sites().stream()),
            shifts.stream().map(ChemicalShift::site))
        .<AtomChoice>flatMap(sites -> sites)
        .flatMap(AtomChoice::mentions)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns what is not used. */
  public List<Unused> unused() {
    return Collections.unmodifiableList(unused);
  }

  /** Returns sentences on how the file was read. */
  public List<Message> notes() {
    Message read =
        Message.of("Read " + file + " as " + TextFormat.list(List.copyOf(formats)) + ".");
    return Stream.concat(Stream.of(read), notes.stream()).toList();
  }

  /** Returns the file's sequence, if it has one. */
  public Optional<Sequence> sequence() {
    return sequence;
  }

  /** Returns whether the file itself numbers the residues of its sequence. */
  public boolean isNumbered() {
    return numbered;
  }

  /** Returns where each restraint, shift and peak begins. */
  public Stream<Place> places() {
    return Stream.of(
            statements.stream().map(Statement::place),
            residueData.stream().flatMap(ResidueData::rowPlaces),
            couplings.stream().map(DipolarCoupling::place),
            shifts.stream().map(ChemicalShift::place),
            peakLists.stream().flatMap(list -> list.rows().stream()).map(PeakList.Row::place))
        .flatMap(places -> places);
  }
}
