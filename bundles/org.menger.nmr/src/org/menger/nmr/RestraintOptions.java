package org.menger.nmr;

import java.util.List;
import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.core.Setting;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import org.menger.option.OptionValues;

/** What restraint files often leave unsaid. Immutable: each {@code with} method returns a copy. */
public final class RestraintOptions {
  private static final OptionTable<RestraintOptions> TABLE =
      new OptionTable<>(
          options -> options.values,
          (old, values) -> new RestraintOptions(values),
          InvalidInputException::new);

  private static final Option<Integer> SHIFT =
      TABLE
          .option("shift", "Shift of the numbering", OptionType.INTEGER)
          .byDefault(0)
          .mustBe("within 100 million", value -> Math.abs((long) value) <= 100_000_000)
          .is(Option.Trait.COMMON)
          .help("Add this to the residue numbers of files that have no sequence of their own.");
  private static final Option<List<String>> LINKS =
      TABLE
          .option("link", "Further bonds", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("ATOM-ATOM")
          .unsetMeans("none")
          .is(Option.Trait.CUMULATIVE)
          .help(
              "Bonds that the files do not declare, such as the disulfide A:3:SG-A:11:SG or the ring A:14:C-A:1:N.");
  private static final Option<List<String>> CIS =
      TABLE
          .option("cis", "Cis peptides", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("RESIDUE")
          .unsetMeans("none")
          .is(Option.Trait.CUMULATIVE)
          .help("Residues, such as A:8, before which the peptide bond is cis.");

  private static final Option<List<String>> EXCLUDED =
      TABLE
          .option("exclude", "Switched off", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("FILE:LINE")
          .unsetMeans("none")
          .is(Option.Trait.CUMULATIVE)
          .is(Option.Trait.COMMON)
          .help("Leave out the restraints that begin on these lines, such as noe.upl:12.");

  private static final Option<List<String>> IGNORED =
      TABLE
          .option("ignore", "Lists left out", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("NAME")
          .unsetMeans("none")
          .is(Option.Trait.COMMON)
          .is(Option.Trait.CUMULATIVE)
          .help(
              "Leave out the lists or files of these names, or all distances, dihedrals or couplings.");

  private static final Option<Boolean> ASSIGN =
      TABLE
          .option("assign", "Assign NOESY peaks", OptionType.SWITCH)
          .byDefault(false)
          .help(
              "Assign the peaks, even beside distance restraints. Without any, they are assigned anyway.");

  private static final Option<List<String>> SWEEPS =
      TABLE
          .option("sweep", "Folded spectra", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("SPECTRUM:PPM")
          .unsetMeans("as the files say")
          .is(Option.Trait.CUMULATIVE)
          .help(
              "The width by which a spectrum's carbons or nitrogens are folded, such as c13:35; or for two such axes 35/22.");

  private static final Option<List<String>> OVERRULES =
      TABLE
          .option("overrule", "Overruled peaks", OptionType.TEXT.list())
          .byDefault(List.of())
          .placeholder("FILE:LINE=PROTON-PROTON")
          .unsetMeans("none")
          .is(Option.Trait.CUMULATIVE)
          .help(
              "Assign the peak on a line yourself, as in n15.peaks:40=A:12:HA-A:15:H. A proton may be a question mark.");
  private static final Option<Boolean> ASYMMETRIC =
      TABLE
          .option("asymmetric", "Let copies of a chain differ", OptionType.SWITCH)
          .byDefault(false)
          .help("Do not keep an oligomer symmetric, although its restraints are.");

  private static final Option<ContactAtom> ATOM =
      TABLE
          .option("atom", "Atom of a contact", OptionType.choice(ContactAtom.class))
          .byDefault(ContactAtom.CB)
          .is(Option.Trait.COMMON)
          .help(
              "The atom between which a list of contacts or a map measures. In glycine it is always CA.");
  private static final Option<Double> OWN_MAP =
      TABLE
          .option("ownMap", "Cut-off of the own map", OptionType.NUMBER)
          .mustBe("from 4 to 30", value -> value >= 4 && value <= 30)
          .placeholder("DISTANCE")
          .unsetMeans("none")
          .help(
              "Rebuild the given structure from its own contacts within so many ångströms, and compare the two.");
  private static final Option<Double> MISSING =
      TABLE
          .option("missing", "Share of missing contacts", OptionType.NUMBER)
          .byDefault(0.0)
          .mustBe("from 0 to 0.99", value -> value >= 0 && value <= 0.99)
          .placeholder("SHARE")
          .help("Leave this share of the true contacts out of the own map.");
  private static final Option<Double> FALSE =
      TABLE
          .option("false", "Share of false contacts", OptionType.NUMBER)
          .byDefault(0.0)
          .mustBe("from 0 to 0.8", value -> value >= 0 && value <= 0.8)
          .placeholder("SHARE")
          .help("Add random pairs to the own map, until they are this share of it.");
  private static final Option<Long> MAP_SEED =
      TABLE
          .option("mapSeed", "Seed of the own map", OptionType.LONG)
          .byDefault(0L)
          .help("Fixes which contacts are missing and which are false.");

  private final OptionValues values;

  private RestraintOptions(OptionValues values) {
    this.values = values;
  }

  /** Returns the options that take the files as they are. */
  public static RestraintOptions defaults() {
    return new RestraintOptions(OptionValues.DEFAULTS);
  }

  /**
   * Returns the declarations, from which Menger's own front ends make their flags and fields.
   *
   * @hidden The table's package is not promised, and so neither is this method.
   */
  public static OptionTable<RestraintOptions> table() {
    return TABLE;
  }

  /** Applies a remedy's setting, and refuses one that is not among these options. */
  public RestraintOptions with(Setting setting) {
    return TABLE.withText(this, setting.option(), setting.value());
  }

  /** Returns what is added to the residue numbers of files that have no sequence. */
  public int shift() {
    return values.get(SHIFT);
  }

  /** Adds a number to the residue numbers of files that have no sequence. */
  public RestraintOptions withShift(int value) {
    return TABLE.with(this, SHIFT, value);
  }

  /** Returns the further bonds. */
  public List<String> links() {
    return values.get(LINKS);
  }

  /** Declares bonds, each as in A:3:SG-A:11:SG. An ensemble that is validated shows its own. */
  public RestraintOptions withLinks(List<String> value) {
    return TABLE.with(this, LINKS, List.copyOf(value));
  }

  /** Returns the residues before which the peptide bond is declared cis. */
  public List<String> cisPeptides() {
    return values.get(CIS);
  }

  /** Declares the peptide bonds before some residues cis, each residue as in A:8. */
  public RestraintOptions withCisPeptides(List<String> value) {
    return TABLE.with(this, CIS, List.copyOf(value));
  }

  /** Returns the atom between which a list of contacts or a map measures; CB by default. */
  public ContactAtom atom() {
    return values.get(ATOM);
  }

  /** Sets the atom between which a list of contacts or a map measures. */
  public RestraintOptions withAtom(ContactAtom value) {
    return TABLE.with(this, ATOM, value);
  }

  /** Returns the share of the true contacts that an own map lacks. */
  public double missing() {
    return values.get(MISSING);
  }

  /** Leaves a share of the true contacts out of an own map. */
  public RestraintOptions withMissing(double value) {
    return TABLE.with(this, MISSING, value);
  }

  /** Returns the share of an own map that is false. */
  public double falseShare() {
    return values.get(FALSE);
  }

  /** Adds random pairs to an own map, until they are a share of it. */
  public RestraintOptions withFalseShare(double value) {
    return TABLE.with(this, FALSE, value);
  }

  /** Returns the seed of an own map. */
  public long mapSeed() {
    return values.get(MAP_SEED);
  }

  /** Fixes which contacts of an own map are missing and which are false. */
  public RestraintOptions withMapSeed(long value) {
    return TABLE.with(this, MAP_SEED, value);
  }

  /** Returns the cut-off in ångströms, if a structure is rebuilt from its own contacts. */
  public Optional<Double> ownMap() {
    return values.find(OWN_MAP);
  }

  /**
   * Takes from the first structure among the files its contacts within so many ångströms, beside
   * its sequence.
   */
  public RestraintOptions withOwnMap(double value) {
    return TABLE.with(this, OWN_MAP, value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RestraintOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Returns the restraints that are left out, each as its file and line. */
  public List<String> excluded() {
    return values.get(EXCLUDED);
  }

  /** Leaves restraints out, each as the name of its file and its first line, as in noe.upl:12. */
  public RestraintOptions withExcluded(List<String> value) {
    return TABLE.with(this, EXCLUDED, List.copyOf(value));
  }

  /** Returns the names and kinds of the lists that are left out. */
  public List<String> ignored() {
    return values.get(IGNORED);
  }

  /**
   * Leaves whole lists out. A list goes by the name of its STAR frame, its X-PLOR class or its
   * file, in any case; or by its kind: distances, dihedrals, couplings, shifts or peaks.
   */
  public RestraintOptions withIgnored(List<String> value) {
    return TABLE.with(this, IGNORED, List.copyOf(value));
  }

  /** Returns whether NOESY peaks are assigned even if the files have distance restraints. */
  public boolean assign() {
    return values.get(ASSIGN);
  }

  /** Has NOESY peaks assigned beside any distance restraints. Without those they always are. */
  public RestraintOptions withAssign(boolean value) {
    return TABLE.with(this, ASSIGN, value);
  }

  /** Returns whether the copies of a chain may differ, although their restraints are symmetric. */
  public boolean asymmetric() {
    return values.get(ASYMMETRIC);
  }

  /** Lets the copies of a chain differ, although their restraints are symmetric. */
  public RestraintOptions withAsymmetric(boolean value) {
    return TABLE.with(this, ASYMMETRIC, value);
  }

  /** Returns the assignments that take the place of the files' and the fold's. */
  public List<String> overrules() {
    return values.get(OVERRULES);
  }

  /**
   * Assigns peaks, each as in n15.peaks:40=A:12:HA-A:15:H. A peak that is named several times is
   * ambiguous, and a proton that is a question mark is looked for.
   */
  public RestraintOptions withOverrules(List<String> value) {
    return TABLE.with(this, OVERRULES, List.copyOf(value));
  }

  /** Returns the widths by which spectra are declared to be folded. */
  public List<String> sweeps() {
    return values.get(SWEEPS);
  }

  /**
   * Declares the width in ppm by which the carbons or nitrogens of spectra are folded, as in
   * c13:35.
   */
  public RestraintOptions withSweeps(List<String> value) {
    return TABLE.with(this, SWEEPS, List.copyOf(value));
  }
}
