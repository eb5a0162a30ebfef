package org.menger.study.options;

import java.util.List;
import java.util.OptionalDouble;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintOptions;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import org.menger.option.OptionValues;
import org.menger.pdb.Selection;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;

/** The tables of all the options that a set-up has. */
public final class OptionTables {
  /** How to solve. */
  public static final OptionTable<Options> SOLVER = Options.table();

  /** How to read a file of distances. */
  public static final OptionTable<ReadOptions> READING = ReadOptions.table();

  /** How to fold. */
  public static final OptionTable<FoldOptions> FOLDING = FoldOptions.table();

  /** What restraint files leave unsaid. */
  public static final OptionTable<RestraintOptions> RESTRAINTS = RestraintOptions.table();

  /** Which atoms of a structure are taken. */
  public static final OptionTable<Selection> SELECTION =
      new OptionTable<>(
          OptionTables::valuesOf, (old, values) -> selection(values), InvalidInputException::new);

  /** Which distances between known points are measured. The seed is the solver's. */
  public static final OptionTable<Origin.Sampled> SAMPLING =
      new OptionTable<>(OptionTables::ruleOf, OptionTables::resampled, InvalidInputException::new);

  /** Which of the paper's layouts is generated. */
  public static final OptionTable<Origin.Generated> GENERATION =
      new OptionTable<>(
          OptionTables::valuesOf, OptionTables::regenerated, InvalidInputException::new);

  static final List<OptionTable<?>> ALL =
      List.of(SOLVER, READING, FOLDING, RESTRAINTS, SELECTION, SAMPLING, GENERATION);

  /** The layout to generate. */
  public static final Option<Generator> GENERATE =
      GENERATION
          .option("generate", "Problem", OptionType.choice(Generator.class))
          .help(
              "In place of a file, the paper's helix, or its sensors with 4 (snla) or 10% (snlb) anchors.");

  private static final Option<Integer> POINTS =
      GENERATION
          .option("points", "Points", OptionType.INTEGER)
          .byDefault(Generator.USUAL_COUNT)
          .help("How many points to generate, anchors included.");

  /** The radius of the sampling. */
  public static final Option<Double> RADIUS =
      SAMPLING
          .option("radius", "Radius", OptionType.NUMBER)
          .placeholder("R")
          .unsetMeans("any pair")
          .help(
              "Measure the pairs within this distance, with multiplicative noise. For structures it is usually 6.");

  /**
   * The share of pairs that is sampled. Its flag, if it stands without a radius, lifts the usual
   * one.
   */
  public static final Option<Double> FRACTION =
      SAMPLING
          .option("fraction", "Fraction", OptionType.NUMBER)
          .byDefault(1.0)
          .placeholder("F")
          .help(
              "Measure this share of the pairs. Without a radius: of all pairs, with additive noise.");

  private static final Option<Double> NOISE_FACTOR =
      SAMPLING
          .option("noiseFactor", "Noise", OptionType.NUMBER)
          .byDefault(Origin.USUAL_NOISE)
          .placeholder("NF")
          .help("The size of the noise that is added: 0.1 is 10%.");

  private static final Option<Integer> MODEL =
      SELECTION
          .option("model", "Model", OptionType.INTEGER)
          .byDefault(Selection.DEFAULT.model())
          .help("Which of the structure's models is taken.");
  private static final Option<List<String>> CHAINS =
      SELECTION
          .option("chains", "Chains", OptionType.TEXT.list())
          .byDefault(Selection.DEFAULT.chains())
          .unsetMeans("all")
          .help("The chains to take, with commas between them.");
  private static final Option<Selection.Atoms> ATOMS =
      SELECTION
          .option("atoms", "Atoms", OptionType.choice(Selection.Atoms.class))
          .byDefault(Selection.DEFAULT.atoms())
          .placeholder("WHICH")
          .help("All atoms, the backbone, or alpha carbons alone.");
  private static final Option<Boolean> HYDROGENS =
      SELECTION
          .option("hydrogens", "Hydrogens", OptionType.SWITCH)
          .byDefault(Selection.DEFAULT.hydrogens())
          .help("Take hydrogen atoms, if the file has them.");
  private static final Option<Boolean> HETERO =
      SELECTION
          .option("hetero", "Hetero atoms", OptionType.SWITCH)
          .byDefault(Selection.DEFAULT.hetero())
          .help("Take HETATM records too, such as ligands and ions, but never water.");

  private OptionTables() {}

  private static OptionValues valuesOf(Selection selection) {
    return OptionValues.DEFAULTS
        .with(MODEL, selection.model())
        .with(CHAINS, selection.chains())
        .with(ATOMS, selection.atoms())
        .with(HYDROGENS, selection.hydrogens())
        .with(HETERO, selection.hetero());
  }

  private static OptionValues ruleOf(Origin.Sampled origin) {
    Sampling rule = origin.sampling();
    OptionValues values =
        OptionValues.DEFAULTS
            .with(FRACTION, rule.fraction())
            .with(NOISE_FACTOR, rule.noiseFactor());
    return rule.radius().isPresent() ? values.with(RADIUS, rule.radius().getAsDouble()) : values;
  }

  private static OptionValues valuesOf(Origin.Generated origin) {
    return OptionValues.DEFAULTS.with(GENERATE, origin.generator()).with(POINTS, origin.count());
  }

  private static Origin.Generated regenerated(Origin.Generated origin, OptionValues values) {
    Generator generator = values.get(GENERATE);
    return (generator == origin.generator() ? origin : origin.with(generator))
        .withCount(values.get(POINTS));
  }

  private static Selection selection(OptionValues values) {
    return new Selection(
        values.get(MODEL),
        values.get(CHAINS),
        values.get(ATOMS),
        values.get(HYDROGENS),
        values.get(HETERO));
  }

  private static Origin.Sampled resampled(Origin.Sampled origin, OptionValues values) {
    OptionalDouble radius = values.findNumber(RADIUS);
    long seed = origin.sampling().seed();
    return origin.with(new Sampling(radius, values.get(FRACTION), values.get(NOISE_FACTOR), seed));
  }
}
