package org.menger.study.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.nmr.RestraintFit;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Portrait;
import org.menger.study.scene.Look.Colouring.Kind;
import org.menger.study.scene.Look.Layer;
import org.menger.study.scene.Marks.Lines.Stroke;
import org.menger.text.TextFormat;

/** Makes the scenes of ensembles. */
final class MoleculeScenes {
  private MoleculeScenes() {}

  /** Returns the scene of the conformers that have arrived so far. */
  static Scene ofConformers(Conformations molecule, Offer offer) {
    Legend legend = new Legend(" Å");
    Bodies bodies = new Bodies(molecule, new BitSet(), offer, legend);
    Colours colours = new Colours(legend, molecule.atoms().size());
    colours.addMolecule(molecule, bodies);
    String headline = "Models so far: " + molecule.models().size();
    return scene(headline, molecule, offer, bodies, colours, Marks.NONE, legend);
  }

  /** Returns the scene of an ensemble that was folded or judged. */
  static Scene ofEnsemble(
      FoldOutcome outcome, Portrait portrait, Map<String, Supplier<Portrait>> others, Offer offer) {
    Legend legend = new Legend(" Å");
    Conformations molecule = portrait.molecule();
    Bodies bodies = new Bodies(molecule, portrait.residues(portrait.wellDefined()), offer, legend);
    portrait
        .reference()
        .filter(any -> offer.shows(Layer.REFERENCE, true, true))
        .ifPresent(reference -> bodies.fit("reference", reference));
    bodies.offerRuns(others);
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
    colours.addMolecule(molecule, bodies);
    String headline = headline(count, offer.model(), outcome.wellDefined().size());
    List<Marks.Lines> lines = new ArrayList<>();
    if (offer.shows(Layer.VIOLATIONS, true, true)) {
      int broken =
          violations(
              outcome.validation().fits(), molecule, offer, bodies, Palette.VERMILION, lines);
      String least = TextFormat.figure(offer.violation());
      legend.explain(
          broken > 0,
          Symbol.LINE,
          Palette.VERMILION,
          TextFormat.count(
                  broken, count > 1 && offer.model() == 0 ? "shared violation" : "violation")
              + " over "
              + least
              + " Å");
      int aside = violations(outcome.outliers(), molecule, offer, bodies, Palette.PURPLE, lines);
      legend.explain(aside > 0, Symbol.LINE, Palette.PURPLE, aside + " set aside");
    }
    return scene(headline, molecule, offer, bodies, colours, Marks.of(lines), legend);
  }

  private static String headline(int models, int shown, int wellDefined) {
    if (models == 1) {
      return "One model";
    } else if (shown > 0) {
      return "Model " + shown + " of " + models;
    }
    return wellDefined == 0
        ? models + " models, with no well-defined part"
        : models + " models, superposed on " + wellDefined + " well-defined residues";
  }

  private static Scene scene(
      String headline,
      Conformations molecule,
      Offer offer,
      Bodies bodies,
      Colours colours,
      Marks marks,
      Legend legend) {
    double[] positions = molecule.models().get(Math.max(0, offer.model() - 1));
    Scene.Dots dots = colours.choose(offer, new Coordinates(molecule.labels(), 3, positions));
    return new Scene(
        headline + bodies.omission(),
        List.of(),
        dots,
        true,
        bodies.frame(),
        bodies.build(),
        marks,
        Optional.empty(),
        legend);
  }

  /**
   * Draws each distance that most of the shown models break, in the one that breaks it most, and
   * returns how many there are. A faint line ties each end to its residue.
   */
  private static int violations(
      List<RestraintFit> fits,
      Conformations molecule,
      Offer offer,
      Bodies bodies,
      int colour,
      List<Marks.Lines> all) {
    double least = offer.violation();
    Map<String, Integer> atoms = new HashMap<>();
    molecule.labels().forEach(label -> atoms.put(label, atoms.size()));
    DoubleStream.Builder lines = DoubleStream.builder();
    DoubleStream.Builder ties = DoubleStream.builder();
    for (RestraintFit fit : fits) {
      int model =
          offer.model() > 0 ? offer.model() - 1 : fit.violations().indexOf(fit.largestViolation());
      if (fit.kind() != RestraintFit.Kind.DIHEDRAL
          && (offer.model() > 0
              ? fit.violations().get(model) > least
              : 2 * fit.modelsOver(least) > fit.violations().size())
          && fit.atoms().stream().map(atoms::get).noneMatch(bodies::lacks)) {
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
    Marks.Lines broken = new Marks.Lines(lines.build().toArray(), colour, 3, Stroke.SOLID);
    all.add(new Marks.Lines(ties.build().toArray(), colour, 1, Stroke.DOTTED));
    all.add(broken);
    return broken.count();
  }
}
