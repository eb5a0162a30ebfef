package org.menger.study.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.study.molecule.Cartoon;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Mesh;
import org.menger.study.molecule.Overlay;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.study.scene.Look.Layer;
import org.menger.study.scene.Look.Style;
import org.menger.text.TextFormat;

/**
 * Makes the body of a molecule: the chosen models and residues in the chosen style, with ligands
 * and other structures.
 */
final class Bodies {
  /** Above this many atoms, bonds are too small to see. */
  private static final int MANY_ATOMS = 6000;

  /** Above this many residues, so is a cartoon. */
  private static final int MANY_RESIDUES = 8000;

  /** Models that are drawn together are this much thinner. */
  private static final double SLIM = 0.75;

  /** The radii of a stick and of an ion, in ångströms. */
  private static final double STICK = 0.24;

  private static final double ION = 0.9;

  /** The colour of a ligand's carbon. */
  private static final int CARBON = 0x8FDC7E;

  /** The colours of other structures, in turn, which no scale has. */
  private static final int[] OTHERS = {0xE58FBF, 0xB08D57};

  private final Conformations molecule;
  private final Polymer polymer;
  private final Offer offer;
  private final Legend legend;
  private final BitSet wellDefined;
  private final BitSet absent = new BitSet();
  private final Set<Residue> leftOut = new HashSet<>();
  private final List<Scene.Ghost> ghosts = new ArrayList<>();
  private final List<Scene.Rods> rods = new ArrayList<>();
  private final DoubleStream.Builder frame = DoubleStream.builder();
  private int overlays;

  /** Offers the styles, and settles which residues are left out. */
  Bodies(Conformations molecule, BitSet wellDefined, Offer offer, Legend legend) {
    this.molecule = molecule;
    this.wellDefined = wellDefined;
    this.offer = offer;
    this.legend = legend;
    polymer = molecule.polymer();
    int count = polymer.size();
    List<Style> styles =
        new ArrayList<>(count > 2 ? List.of(Style.values()) : List.of(Style.BONDS, Style.ATOMS));
    if (count <= 2 || count > MANY_RESIDUES || !offer.prefersCartoon()) {
      Style first = molecule.atoms().size() > MANY_ATOMS ? Style.ATOMS : Style.BONDS;
      styles.remove(first);
      styles.add(0, first);
    }
    offer.addStyles(styles, molecule.models().size());
    boolean core = offer.shows(Layer.WELL_DEFINED, !wellDefined.isEmpty(), false);
    BitSet tails = tails();
    if (offer.shows(Layer.TAILS, !tails.isEmpty(), !crowdOut(tails))) {
      tails.clear();
    }
    boolean ligands =
        offer.shows(
                Layer.LIGANDS,
                count > 2 && atoms().anyMatch(atom -> polymer.residueOf(atom) < 0),
                true)
            || count <= 2;
    for (int atom = 0; atom < molecule.atoms().size(); atom++) {
      Residue own = molecule.atoms().get(atom).residue();
      int residue = polymer.residueOf(atom);
      if ((residue < 0 ? !ligands : core && !wellDefined.get(residue) || tails.get(residue))
          || offer.look().hidden().stream().anyMatch(range -> range.has(own))) {
        absent.set(atom);
        leftOut.add(own);
      }
    }
  }

  /**
   * Returns the residues before the first and after the last well-defined one of each chain that
   * has any.
   */
  private BitSet tails() {
    BitSet tails = new BitSet();
    for (int from = 0, to = 1; to <= polymer.size(); to++) {
      if (to == polymer.size() || polymer.beginsChain(to)) {
        int last = wellDefined.previousSetBit(to - 1);
        if (last >= from) {
          tails.set(from, wellDefined.nextSetBit(from));
          tails.set(last + 1, to);
        }
        from = to;
      }
    }
    return tails;
  }

  /**
   * Returns whether the tails would take most of the view. Where most residues are loose, that is
   * the result, and hiding them would flatter it.
   */
  private boolean crowdOut(BitSet tails) {
    return !tails.isEmpty()
        && 2 * wellDefined.cardinality() > polymer.size()
        && span(residue -> true) > Math.sqrt(2) * span(residue -> !tails.get(residue));
  }

  private double span(IntPredicate residues) {
    int[] centres =
        IntStream.range(0, polymer.size()).filter(residues).map(polymer::centre).toArray();
    return Shapes.diagonal(
        molecule.models().stream()
            .flatMapToDouble(model -> Arrays.stream(Points.select(model, 3, centres)))
            .toArray());
  }

  /** Returns whether an atom is left out. */
  boolean lacks(int atom) {
    return absent.get(atom);
  }

  /** Returns whether an atom is drawn in the colour that it has as a point. */
  boolean isColoured(int atom) {
    return !absent.get(atom) && (!offer.isTraced() || isBase(atom) || isCentral(atom));
  }

  private boolean isCentral(int atom) {
    return polymer.residueOf(atom) >= 0 && polymer.centre(polymer.residueOf(atom)) == atom;
  }

  /** Returns what a headline says of the residues that are left out. */
  String omission() {
    long count =
        IntStream.range(0, polymer.size()).map(polymer::centre).filter(absent::get).count();
    boolean loose = offer.look().hidden().isEmpty();
    return count == 0
        ? ""
        : "; " + TextFormat.count(count, loose ? "floppy residue" : "residue") + " hidden";
  }

  /** Offers other runs, and lays the chosen one over the molecule. */
  void offerRuns(Map<String, Supplier<Portrait>> others) {
    offer.addOverlays(List.copyOf(others.keySet()));
    String name = offer.look().overlay();
    if (others.containsKey(name)) {
      fit(name, others.get(name).get().molecule());
    }
  }

  /** Lays another structure over the molecule, by their well-defined part. */
  void fit(String name, Conformations other) {
    Optional<Overlay> overlay = Overlay.fitted(name, other, molecule, wellDefined);
    overlay.ifPresent(this::add);
    legend.explain(overlay.isEmpty(), Symbol.RING, Palette.GREY, name + ": no residues match");
  }

  /** Adds those residues of another structure whose partners are shown. */
  void add(Overlay overlay) {
    int colour = OTHERS[overlays++ % OTHERS.length];
    Conformations other = overlay.molecule();
    double[] model = other.models().get(0);
    IntPredicate shown =
        atom -> {
          Residue partner = overlay.partners().get(other.atoms().get(atom).residue());
          return partner != null && !leftOut.contains(partner) && !Double.isNaN(model[3 * atom]);
        };
    IntPredicate residues = residue -> shown.test(other.polymer().centre(residue));
    if (offer.isTraced()) {
      ghosts.add(
          new Scene.Ghost(
              Cartoon.of(styled(other), model, offer.coarseness(), 0.9, residues), colour));
    }
    IntPredicate sticks = atom -> shown.test(atom) && (!offer.isTraced() || isLigand(other, atom));
    addRods(model, other.bondsAmong(sticks), atom -> colour, 0.6 * STICK);
    IntStream.range(0, other.polymer().size())
        .filter(residues)
        .forEach(residue -> Marks.place(model, other.polymer().centre(residue)).forEach(frame));
    legend.explain(true, Symbol.DISC, colour, overlay.name());
  }

  /** Returns the body. Nothing may be added after this. */
  Scene.Body build() {
    BitSet hidden = (BitSet) absent.clone();
    if (!offer.isTraced()) {
      boolean balls = offer.style() == Style.ATOMS;
      int[] sticks = molecule.bondsAmong(atom -> !balls && !absent.get(atom));
      return new Scene.Body(
          balls ? 1.5 : 0.45,
          0.22,
          sticks,
          hidden,
          absent,
          List.of(),
          ghosts,
          rods,
          Optional.of(molecule));
    }
    // Bases keep their sticks, in the colours of their residues.
    atoms().filter(atom -> !isBase(atom)).forEach(hidden::set);
    List<double[]> models =
        offer.model() > 0 ? List.of(molecule.models().get(offer.model() - 1)) : molecule.models();
    double girth = models.size() > 1 ? SLIM : 1;
    addLigands(models, girth);
    Conformations drawn = styled(molecule);
    List<Mesh> meshes =
        models.stream()
            .map(
                model ->
                    Cartoon.of(
                        drawn,
                        model,
                        offer.coarseness() * models.size(),
                        girth,
                        residue -> !absent.get(polymer.centre(residue))))
            .toList();
    int[] bases = molecule.bondsAmong(atom -> !hidden.get(atom));
    return new Scene.Body(
        STICK, STICK, bases, hidden, absent, meshes, ghosts, rods, Optional.of(molecule));
  }

  /**
   * Returns the positions that must be in view. They are those of every model, so that stepping
   * through the models moves nothing else.
   */
  double[] frame() {
    int[] framed =
        atoms()
            .filter(
                atom ->
                    !absent.get(atom)
                        && (!offer.isTraced() || isLigand(molecule, atom) || isCentral(atom)))
            .toArray();
    molecule
        .models()
        .forEach(
            model ->
                Arrays.stream(framed.length > 0 ? Points.select(model, 3, framed) : model)
                    .forEach(frame));
    return frame.build().toArray();
  }

  /**
   * Ligands and the side chains of modified residues are sticks in the colours of their elements,
   * and ions are balls.
   */
  private void addLigands(List<double[]> models, double girth) {
    IntPredicate chosen = atom -> !absent.get(atom) && isLigand(molecule, atom);
    int[] bonds = molecule.bondsAmong(chosen);
    BitSet bonded = new BitSet();
    Arrays.stream(bonds).forEach(bonded::set);
    int[] ions =
        atoms()
            .filter(chosen)
            .filter(atom -> !bonded.get(atom) && polymer.residueOf(atom) < 0)
            .flatMap(atom -> IntStream.of(atom, atom))
            .toArray();
    IntFunction<String> element = atom -> molecule.atoms().get(atom).element();
    IntUnaryOperator colour =
        atom -> element.apply(atom).equals("C") ? CARBON : Palette.ofElement(element.apply(atom));
    for (double[] model : models) {
      addRods(model, bonds, colour, STICK * girth);
      addRods(model, ions, colour, ION);
    }
    IntFunction<String> name = atom -> molecule.atoms().get(atom).residue().name();
    List<String> names = bonded.stream().mapToObj(name).distinct().toList();
    legend.explain(!names.isEmpty(), Symbol.LINE, CARBON, "sticks: " + String.join(", ", names));
    Set<String> named = new HashSet<>();
    Arrays.stream(ions)
        .forEach(
            atom ->
                legend.explain(
                    named.add(name.apply(atom)),
                    Symbol.DISC,
                    colour.applyAsInt(atom),
                    name.apply(atom)));
  }

  private void addRods(double[] model, int[] ends, IntUnaryOperator colour, double radius) {
    if (ends.length > 0) {
      rods.add(
          new Scene.Rods(
              Points.select(model, 3, ends), Arrays.stream(ends).map(colour).toArray(), radius));
    }
  }

  private static boolean isLigand(Conformations owner, int index) {
    Atom atom = owner.atoms().get(index);
    int residue = owner.polymer().residueOf(index);
    return !atom.isHydrogen()
        && (residue < 0
            ? !atom.residue().name().matches("HOH|DOD|WAT")
            : owner.polymer().isModified(residue) && !atom.name().matches("N|C|O|OXT"));
  }

  private boolean isBase(int index) {
    Atom atom = molecule.atoms().get(index);
    int residue = polymer.residueOf(index);
    return residue >= 0
        && polymer.isNucleic(residue)
        && !atom.isHydrogen()
        && !atom.standardName().matches("O?P.*|O.P|[CO]5'|O[23]'");
  }

  private Conformations styled(Conformations owner) {
    return offer.style() == Style.CARTOON ? owner : owner.withoutFolds();
  }

  private IntStream atoms() {
    return IntStream.range(0, molecule.atoms().size());
  }
}
