package org.menger.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.pdb.Atom;
import org.menger.study.figure.Paper;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Plate;
import org.menger.study.job.Outcome;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.ResidueRange;
import org.menger.study.plot.Figures;
import org.menger.study.render.ScenePicture;
import org.menger.study.scene.Look;
import org.menger.study.scene.Offer;
import org.menger.study.scene.Scene;
import org.menger.study.scene.Subject;
import org.menger.text.TextFormat;

/** The flags that name a command's figures, and say how they are drawn. */
final class FigureFlags {
  private final Map<Figures, Given<Path>> named = new LinkedHashMap<>();
  private final Given<String> figures;
  private final Given<String> size;
  private final Given<Integer> resolution;
  private final Given<String> background;
  private final Given<String> style;
  private final Given<String> colouring;
  private final Given<String> shown;
  private final Given<String> hidden;
  private final Given<Integer> model;
  private final Given<Double> turn;

  /** Declares them, for a solve or for an ensemble. */
  FigureFlags(Syntax syntax, boolean solve) {
    String plot =
        (solve ? "The map or the molecule" : "The figures along the sequence") + ", as SVG or PNG.";
    named.put(
        solve ? Figures.MAP : Figures.SEQUENCE, syntax.flag("--plot", "FILE", Path.class, plot));
    if (solve) {
      String help = "A Shepard diagram of the map's lengths against the given values.";
      named.put(Figures.SHEPARD, syntax.flag("--shepard", "FILE", Path.class, help));
    }
    String all =
        words(
            Stream.of(Figures.values())
                .filter(own -> solve ? own.suitsSolve(true) : own.suitsEnsemble()));
    figures =
        syntax.repeatedFlag(
            "--figure", "NAME FILE", String.class, "Any figure, as SVG or PNG: " + all + ".");
    size =
        syntax.flag(
            "--plot-size",
            "SIZE",
            String.class,
            "As in 85mm, 7x5in or 1600x1200. Default: " + Plate.USUAL_SIZE + ".");
    resolution =
        syntax.flag(
            "--plot-dpi",
            "N",
            Integer.class,
            "The dots to an inch. Default: " + Plate.USUAL_RESOLUTION + ".");
    background =
        syntax.flag(
            "--plot-background",
            "NAME",
            String.class,
            "One of " + words(Stream.of(Paper.values())) + ".");
    style =
        syntax.flag(
            "--plot-style",
            "NAME",
            String.class,
            "A molecule's: " + words(Stream.of(Look.Style.values())) + ".");
    colouring =
        syntax.flag(
            "--plot-colour",
            "NAME",
            String.class,
            "What the colours show, such as error, chain or secondary-structure.");
    shown =
        syntax.listFlag(
            "--plot-show",
            "NAME",
            String.class,
            "Layers to add, such as "
                + (solve ? "links or truth." : "well-defined, which is that part alone."));
    hidden =
        syntax.listFlag(
            "--plot-hide",
            "NAME",
            String.class,
            "What to leave out: title, key, scale, a layer, or residues such as A:1-12.");
    model =
        syntax.flag("--plot-model", "N", Integer.class, "Draw this model of an ensemble alone.");
    turn =
        syntax.listFlag(
            "--plot-turn",
            "DEGREES",
            Double.class,
            "Turn a body to the right, then downwards, then anticlockwise.");
  }

  /** Returns the figures that are asked for, each with its file. */
  List<Map.Entry<Figures, Path>> files() {
    List<Map.Entry<Figures, Path>> files = new ArrayList<>();
    named.forEach(
        (figure, flag) -> flag.value().ifPresent(file -> files.add(Map.entry(figure, file))));
    List<String> given = figures.values();
    for (int at = 0; at < given.size(); at += 2) {
      files.add(
          Map.entry(
              required("--figure", given.get(at), Figures.values()), Path.of(given.get(at + 1))));
    }
    return files;
  }

  /** Refuses, before the work is done, whatever could not be drawn. */
  void require(Predicate<Figures> suits) {
    for (Map.Entry<Figures, Path> file : files()) {
      required(
          "--figure",
          TextFormat.name(file.getKey()),
          Stream.of(Figures.values()).filter(suits).toArray(Figures[]::new));
      // An ensemble's --plot takes any name for SVG, such as /dev/stdout.
      if (file.getKey() != Figures.SEQUENCE || Plate.isPng(file.getValue())) {
        Plate.require(file.getValue());
      }
    }
    plate();
    look();
    if (turn.values().size() > 3 || !turn.values().stream().allMatch(Double::isFinite)) {
      throw new InvalidInputException("--plot-turn takes up to three angles, as in 90,0,30.");
    }
  }

  /** Writes the figures, and says what was asked of them in vain. */
  void write(Outcome outcome, Terminal terminal) throws IOException {
    Subject subject = Subject.of(outcome);
    List<String> missing = new ArrayList<>();
    for (Map.Entry<Figures, Path> file : files()) {
      Offer offer = new Offer(look());
      Picture picture = file.getKey().of(subject, offer).orElse(null);
      if (picture == null) {
        missing.add(TextFormat.name(file.getKey()) + " for " + file.getValue());
        continue;
      }
      if (picture instanceof ScenePicture body) {
        unmet(offer, body.scene())
            .forEach(what -> terminal.warn(file.getValue() + " has no " + what + "."));
        double[] angles =
            Arrays.copyOf(turn.values().stream().mapToDouble(Double::doubleValue).toArray(), 3);
        if (body.scene().spatial()) {
          body.camera().turn(angles[0], angles[1], angles[2]);
        }
      }
      plate().write(picture, file.getValue());
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "This run has no " + TextFormat.list(missing) + ". Any other files were written.");
    }
  }

  private Stream<String> unmet(Offer offer, Scene scene) {
    Look look = offer.look();
    List<Atom> atoms = scene.body().molecule().map(Conformations::atoms).orElse(List.of());
    String colourings = words(offer.colourings().stream().map(Look.Colouring::kind));
    return Stream.of(
            look.layers().keySet().stream()
                .sorted()
                .filter(layer -> look.layers().get(layer) && !offer.layers().containsKey(layer))
                .map(layer -> "layer " + TextFormat.name(layer)),
            look.style().stream()
                .filter(own -> !offer.styles().contains(own))
                .map(own -> "style " + TextFormat.name(own)),
            look.colouring().stream()
                .filter(own -> !offer.colourings().contains(own))
                .map(
                    own -> "colours of " + TextFormat.name(own.kind()) + ", only of " + colourings),
            look.hidden().stream()
                .filter(range -> !range.isAmong(atoms))
                .map(range -> "residue " + ResidueRange.text(List.of(range))),
            model.value().stream()
                .filter(number -> number > offer.models())
                .map(number -> "model " + number + ", and shows the last"),
            turn.values().stream().limit(scene.spatial() ? 0 : 1).map(any -> "body to turn"))
        .flatMap(own -> own);
  }

  private Plate plate() {
    Set<Picture.Part> parts = EnumSet.copyOf(Plate.USUAL.parts());
    hidden.values().forEach(word -> find(word, Picture.Part.values()).ifPresent(parts::remove));
    return Plate.of(
        size.value().orElse(Plate.USUAL_SIZE),
        resolution.value().map(OptionalInt::of).orElseGet(OptionalInt::empty),
        background
            .value()
            .map(word -> required("--plot-background", word, Paper.values()))
            .orElse(Paper.WHITE),
        parts);
  }

  private Look look() {
    if (model.value().orElse(1) < 1) {
      throw new InvalidInputException("--plot-model: models are counted from 1.");
    }
    Map<Look.Layer, Boolean> layers = new HashMap<>();
    shown
        .values()
        .forEach(word -> layers.put(required("--plot-show", word, Look.Layer.values()), true));
    List<ResidueRange> residues = new ArrayList<>();
    for (String word : hidden.values()) {
      if (word.matches(".*[\\d:].*")) {
        residues.addAll(ResidueRange.parse(word));
      } else if (find(word, Picture.Part.values()).isEmpty()) {
        layers.put(
            required(
                "--plot-hide takes title, key, scale, residues or a layer",
                word,
                Look.Layer.values()),
            false);
      }
    }
    return new Look(
        colouring
            .value()
            .map(
                word ->
                    new Look.Colouring(
                        required("--plot-colour", word, Look.Colouring.Kind.values()), "")),
        style.value().map(word -> required("--plot-style", word, Look.Style.values())),
        layers,
        model.value().orElse(0),
        residues,
        "");
  }

  private static <E extends Enum<E>> Optional<E> find(String word, E[] all) {
    return Stream.of(all)
        .filter(own -> TextFormat.name(own).equalsIgnoreCase(word.strip()))
        .findFirst();
  }

  private static <E extends Enum<E>> E required(String flag, String word, E[] all) {
    return find(word, all)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    flag
                        + ": \""
                        + word
                        + "\" is not among the choices here: "
                        + words(Stream.of(all))
                        + "."));
  }

  private static String words(Stream<? extends Enum<?>> constants) {
    return constants.map(TextFormat::name).collect(Collectors.joining(", "));
  }
}
