package org.menger.study.source;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.io.site.Anchoring;
import org.menger.nmr.formats.ResidueFiles;
import org.menger.nmr.formats.ResidueLook;
import org.menger.pdb.NamedAtoms;
import org.menger.pdb.Selection;
import org.menger.pdb.formats.StructureFile;
import org.menger.text.TextFormat;

/** Where a problem's distances come from. */
public sealed interface Origin {
  /** The noise factor of most of the paper's experiments. */
  double USUAL_NOISE = 0.1;

  /** Returns a name for titles. */
  String name();

  /** Reads or makes the data, with a site's anchors in place of any of its own. */
  Dataset load(Anchoring site);

  /** Distances that are made from known points. */
  sealed interface Sampled extends Origin {
    /** Returns the rule by which they are made. */
    Sampling sampling();

    /** Returns the same points under another rule. */
    Sampled with(Sampling other);

    /** Makes the data. */
    Dataset load();

    @Override
    default Dataset load(Anchoring site) {
      Dataset data = load();
      List<String> notes = new ArrayList<>();
      return data.with(site.anchor(data.problem(), notes::add)).noting(notes);
    }
  }

  /**
   * Measured distances in a file.
   *
   * @param further the other files of a log, which only the command line gives
   */
  record Measured(Source source, List<Source> further, ReadOptions reading) implements Origin {
    /** Copies the list. */
    public Measured {
      further = List.copyOf(further);
    }

    /** Takes one file. */
    public Measured(Source source, ReadOptions reading) {
      this(source, List.of(), reading);
    }

    /** Returns this log with further files. */
    public Measured continuedIn(List<Path> files) {
      return new Measured(source, Sources.of(files), reading);
    }

    /** Returns the distances in a file, and refuses a structure. */
    public static Measured of(Path file, ReadOptions reading) {
      return of(Source.of(file), Files.isRegularFile(file), reading);
    }

    /** Returns the distances in a stream, which can be loaded only once. */
    public static Measured of(String name, InputStream stream, ReadOptions reading) {
      return of(new Source(name, () -> stream), false, reading);
    }

    private static Measured of(Source source, boolean rereadable, ReadOptions reading) {
      if (StructureFile.recognizes(source, rereadable)) {
        throw source.error(
            "This is a structure, not distances. Use menger reconstruct, or menger sample to make"
                + " distances from it.");
      }
      if (rereadable && ResidueFiles.recognizes(source)) {
        throw source.error(
            "This holds contacts or a distogram of a protein's residues, not distances. Use menger fold.");
      }
      return new Measured(source, reading);
    }

    /** Returns the cells, if the distances were typed and are in no file. */
    public Optional<Sheet> sheet() {
      return Sheet.of(source);
    }

    /** Returns the same file, read in another way. */
    public Measured with(ReadOptions other) {
      return new Measured(source, further, other);
    }

    @Override
    public String name() {
      return source.name();
    }

    @Override
    public Dataset load(Anchoring site) {
      DistanceFile file = DistanceFile.read(source, further, reading, site);
      return new Dataset(
              file.content(),
              NamedAtoms.of(file),
              Optional.empty(),
              false,
              file.notes(),
              file.doubts())
          .noting(
              ResidueLook.isOfProtein(file.content())
                  ? List.of(
                      "This looks like a map or a list of contacts between a protein's residues, which a solve takes for bare points. For all atoms in their natural hand, give it with its sequence to menger fold, or open the two together.")
                  : List.of());
    }
  }

  /**
   * Distances sampled from a structure or a table of positions.
   *
   * @param selection which atoms are taken, if it is a structure
   * @param sampling which distances are measured
   */
  record Known(PointFile file, Selection selection, Sampling sampling) implements Sampled {
    /** In Å, the reach of NMR, and the radius of the paper's Table 5. */
    public static final double PROTEIN_RADIUS = 6;

    /** Returns the paper's sampling of a structure, or all pairs of other points. */
    public static Known usual(PointFile file, Selection selection, long seed) {
      return new Known(
          file,
          selection,
          file.isStructure()
              ? Sampling.unitBall(PROTEIN_RADIUS, USUAL_NOISE, seed)
              : Sampling.randomShare(1, USUAL_NOISE, seed));
    }

    /** Returns a sentence on a structure's models and chains; empty for other points. */
    public String contents() {
      if (!file.isStructure()) {
        return "";
      }
      StructureFile model = file.model(selection.model());
      List<String> chains =
          model.molecule().chains().stream().filter(chain -> !chain.isEmpty()).toList();
      String named =
          (chains.size() == 1 ? " and chain " : " and chains ") + TextFormat.list(chains);
      return "The file has "
          + TextFormat.count(model.modelCount(), "model")
          + (chains.isEmpty() ? "" : named)
          + "."
          + model.notes().stream().skip(1).map(note -> " " + note).collect(Collectors.joining());
    }

    /** Returns the same file and rule with other atoms. */
    public Known with(Selection other) {
      return new Known(file, other, sampling);
    }

    @Override
    public String name() {
      return file.source().name();
    }

    @Override
    public Dataset load() {
      PointFile.Content content = file.read(selection);
      String unit = content.atoms().isEmpty() ? "" : " Å";
      Coordinates truth = content.points();
      return new Dataset(
              sampling.measure(truth),
              content.atoms(),
              Optional.of(truth),
              true,
              content.notes(),
              List.of())
          .noting(List.of(sampling.describe(unit)))
          .noting(
              selection.atoms() == Selection.Atoms.CA
                      && content.atoms().stream().anyMatch(atom -> atom.name().equals("CA"))
                  ? List.of(
                      "This rebuilds bare CA atoms, and knows no chemistry. To rebuild the whole protein from its contacts, use menger fold --own-map 8, or the link in the set-up.")
                  : List.of());
    }

    @Override
    public Known with(Sampling other) {
      return new Known(file, selection, other);
    }
  }

  /**
   * Distances sampled from one of the paper's generated layouts.
   *
   * @param count how many points, anchors included
   * @param sampling which distances are measured; its seed also places the points
   */
  record Generated(Generator generator, int count, Sampling sampling) implements Sampled {
    /** Returns the sampling of the paper's Table 4. */
    public static Generated usual(Generator generator, int count, long seed) {
      return new Generated(
          generator, count, Sampling.unitBall(generator.usualRadius(), USUAL_NOISE, seed));
    }

    /** Returns another layout. The layouts differ in size, so a radius follows them. */
    public Generated with(Generator other) {
      OptionalDouble radius =
          sampling.radius().isPresent()
              ? OptionalDouble.of(other.usualRadius())
              : sampling.radius();
      Sampling rule =
          new Sampling(radius, sampling.fraction(), sampling.noiseFactor(), sampling.seed());
      return new Generated(other, count, rule);
    }

    /** Returns the same layout and rule with another number of points. */
    public Generated withCount(int other) {
      return new Generated(generator, other, sampling);
    }

    @Override
    public String name() {
      return generator.title();
    }

    @Override
    public Dataset load() {
      Coordinates truth = generator.points(count, sampling.seed());
      Coordinates anchors =
          truth.select(IntStream.range(0, generator.anchorCount(count)).toArray());
      Problem problem = sampling.measure(truth).withAnchors(anchors);
      List<Message> notes = List.of(Message.of(sampling.describe("")));
      return new Dataset(problem, List.of(), Optional.of(truth), true, notes, List.of());
    }

    @Override
    public Generated with(Sampling other) {
      return new Generated(generator, count, other);
    }
  }
}
