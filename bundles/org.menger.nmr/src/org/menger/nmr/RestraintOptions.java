package org.menger.nmr;

import java.util.List;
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
          .help("The width by which a spectrum's carbons or nitrogens are folded, such as c13:35.");

  private static final Option<Boolean> ASYMMETRIC =
      TABLE
          .option("asymmetric", "Let copies of a chain differ", OptionType.SWITCH)
          .byDefault(false)
          .help("Do not keep an oligomer symmetric, although its restraints are.");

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
