package org.menger.ui.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.nmr.RestraintFit;
import org.menger.pdb.Atom;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.molecule.Cartoon;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Mesh;
import org.menger.study.molecule.Polymer;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.scene.Legend.Symbol;
import org.menger.ui.scene.Look.Colouring.Kind;
import org.menger.ui.scene.Look.Layer;
import org.menger.ui.scene.Look.Style;

/** Makes the bodies of molecules, and the scenes of ensembles. */
final class MoleculeScenes {
  /** Above this many atoms, bonds are too small to see. */
  private static final int MANY_ATOMS = 6000;

  /** Above this many residues, so is a cartoon. */
  private static final int MANY_RESIDUES = 8000;

  /** Models that are drawn together are this much thinner. */
  private static final double SLIM = 0.75;

  private MoleculeScenes() {}

  /** Returns the scene of the conformers that have arrived so far. */
  static Scene ofConformers(Conformations molecule, Offer offer) {
    Legend legend = new Legend(" Å");
    offerStyles(molecule, offer);
    Colours colours = new Colours(legend, molecule.atoms().size());
    colours.addMolecule(molecule);
    String headline = words("convergedSoFar", molecule.models().size());
    return scene(headline, molecule, offer, colours, Marks.NONE, legend);
  }

  /** Returns the scene of an ensemble that was folded or judged. */
  static Scene ofEnsemble(FoldOutcome outcome, Conformations molecule, Offer offer) {
    Legend legend = new Legend(" Å");
    offerStyles(molecule, offer);
    Colours colours = new Colours(legend, molecule.atoms().size());
    int count = molecule.models().size();
    if (count > 1) {
      double[] spreads =
          IntStream.range(0, molecule.atoms().size())
              .mapToDouble(outcome.validation().ensemble()::spread)
              .toArray();
      // Loose tails would take the whole scale, and leave one colour for all the rest.
      double[] core =
          outcome.wellDefined().stream()
              .mapToInt(molecule.polymer()::find)
              .filter(residue -> residue >= 0)
              .mapToDouble(residue -> 1.5 * spreads[molecule.polymer().centre(residue)])
              .toArray();
      colours.addLengths(Kind.SPREAD, spreads, core.length > 0 ? core : spreads);
    }
    colours.addMolecule(molecule);
    String headline = headline(count, offer.model(), outcome.wellDefined().size());
    List<Marks.Lines> lines = new ArrayList<>();
    if (offer.shows(Layer.VIOLATIONS, true, true)) {
      int broken =
          violations(outcome.validation().fits(), molecule, offer, Palette.VERMILION, lines);
      String least = TextFormat.figure(Preferences.violation());
      legend.explain(true, Symbol.LINE, Palette.VERMILION, words("brokenByOver", broken, least));
      int aside = violations(outcome.outliers(), molecule, offer, Palette.PURPLE, lines);
      legend.explain(aside > 0, Symbol.LINE, Palette.PURPLE, words("setAside", aside));
    }
    return scene(headline, molecule, offer, colours, Marks.of(lines), legend);
  }

  private static String headline(int models, int shown, int wellDefined) {
    if (models == 1) {
      return words("oneModel");
    } else if (shown > 0) {
      return words("model", shown, models);
    }
    return wellDefined == 0
        ? words("modelsWithNo", models)
        : words("modelsSuperposedOn", models, wellDefined);
  }

  /** Offers the styles that a molecule can be drawn in, the one that suits it first. */
  static void offerStyles(Conformations molecule, Offer offer) {
    int residues = molecule.polymer().size();
    List<Style> styles =
        new ArrayList<>(residues > 2 ? List.of(Style.values()) : List.of(Style.BONDS, Style.ATOMS));
    if (residues <= 2
        || residues > MANY_RESIDUES
        || !Preferences.store().getBoolean(Preferences.CARTOON)) {
      Style first = molecule.atoms().size() > MANY_ATOMS ? Style.ATOMS : Style.BONDS;
      styles.remove(first);
      styles.add(0, first);
    }
    offer.addStyles(styles, molecule.models().size());
  }

  /**
   * Returns the body of the chosen models in the chosen style, perhaps with an original in grey.
   */
  static Scene.Body body(Conformations molecule, Offer offer, Optional<double[]> original) {
    if (!offer.isTraced()) {
      boolean balls = offer.style() == Style.ATOMS;
      double radius = balls ? 1.5 : 0.45;
      int[] sticks = balls ? new int[0] : molecule.bonds();
      return new Scene.Body(
          radius, 0.22, sticks, new BitSet(), List.of(), List.of(), Optional.of(molecule));
    }
    List<double[]> models =
        offer.model() > 0 ? List.of(molecule.models().get(offer.model() - 1)) : molecule.models();
    Conformations drawn = offer.style() == Style.CARTOON ? molecule : molecule.withoutFolds();
    Polymer polymer = molecule.polymer();
    // Ligands, ions and bases keep their sticks.
    BitSet hidden = new BitSet();
    for (int index = 0; index < molecule.atoms().size(); index++) {
      Atom atom = molecule.atoms().get(index);
      int residue = polymer.residueOf(index);
      boolean traced =
          residue >= 0
              && (!polymer.isNucleic(residue)
                  || atom.standardName().matches("O?P.*|O.P|[CO]5'|O[23]'"));
      hidden.set(index, atom.isHydrogen() || traced);
    }
    int[] sticks = molecule.bondsAmong(atom -> !hidden.get(atom));
    double girth = models.size() > 1 ? SLIM : 1;
    List<Mesh> meshes =
        models.stream().map(model -> Cartoon.of(drawn, model, models.size(), girth)).toList();
    List<Mesh> ghosts =
        original.stream().map(model -> Cartoon.of(molecule.withoutFolds(), model, 1, 1.3)).toList();
    return new Scene.Body(0.4, 0.24, sticks, hidden, meshes, ghosts, Optional.of(molecule));
  }

  private static Scene scene(
      String headline,
      Conformations molecule,
      Offer offer,
      Colours colours,
      Marks marks,
      Legend legend) {
    double[] positions = molecule.models().get(Math.max(0, offer.model() - 1));
    // The frame is the same for every model, so that stepping through them moves nothing else.
    double[] frame =
        molecule.models().stream()
            .flatMapToDouble(
                model -> Arrays.stream(offer.isTraced() ? molecule.centres(model) : model))
            .toArray();
    Scene.Dots dots = colours.choose(offer, new Coordinates(molecule.labels(), 3, positions));
    Scene.Body body = body(molecule, offer, Optional.empty());
    return new Scene(headline, dots, true, frame, body, marks, Optional.empty(), legend);
  }

  /**
   * Draws each broken distance in the shown model that breaks it most, and returns how many there
   * are. A faint line ties each end to its residue.
   */
  private static int violations(
      List<RestraintFit> fits,
      Conformations molecule,
      Offer offer,
      int colour,
      List<Marks.Lines> all) {
    double least = Preferences.violation();
    Map<String, Integer> atoms = new HashMap<>();
    molecule.labels().forEach(label -> atoms.put(label, atoms.size()));
    DoubleStream.Builder lines = DoubleStream.builder();
    DoubleStream.Builder ties = DoubleStream.builder();
    for (RestraintFit fit : fits) {
      int model =
          offer.model() > 0 ? offer.model() - 1 : fit.violations().indexOf(fit.largestViolation());
      if (fit.kind() != RestraintFit.Kind.DIHEDRAL && fit.violations().get(model) > least) {
        double[] positions = molecule.models().get(model);
        for (String label : fit.atoms()) {
          Marks.place(positions, atoms.get(label)).forEach(lines);
          int residue = molecule.polymer().find(label);
          if (residue >= 0 && offer.isTraced()) {
            Marks.place(positions, atoms.get(label)).forEach(ties);
            Marks.place(positions, molecule.polymer().centre(residue)).forEach(ties);
          }
        }
      }
    }
    Marks.Lines broken = new Marks.Lines(lines.build().toArray(), colour, 3, false);
    all.add(new Marks.Lines(ties.build().toArray(), colour, 1, true));
    all.add(broken);
    return broken.count();
  }

  private static String words(String key, Object... arguments) {
    return Messages.get("MoleculeScenes." + key, arguments);
  }
}
