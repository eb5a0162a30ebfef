package org.menger.study.solve;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.AtomicFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.pdb.Atom;
import org.menger.pdb.NamedAtoms;
import org.menger.pdb.formats.StructureFormat;
import org.menger.study.job.Export;
import org.menger.study.job.Reports;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/**
 * The files of a solve. Coordinates are a structure if the name ends in .pdb, .cif or .xyz, GeoJSON
 * if in .geojson, and CSV otherwise.
 */
public final class SolveFiles {

  /** A matrix of more points than this would take over 10 GB. */
  private static final int MOST_POINTS_IN_MATRIX = 25_000;

  private SolveFiles() {}

  /** Refuses, before solving, a file that could not be written. */
  public static void require(Export export, Path file, Dataset dataset, int dimension) {
    AtomicFile.requireWritable(file);
    if (export == Export.COORDINATES) {
      StructureFormat.of(file)
          .ifPresent(format -> format.require(atoms(format, dataset), dimension));
    }
    if (export == Export.COORDINATES
        && extension(file).equals("geojson")
        && dataset.map().isEmpty()) {
      throw new InvalidInputException(
          file
              + " would need latitudes and longitudes. Give the anchors as id,lat,lon, or write .csv.");
    }
    if (export == Export.MATRIX && dataset.problem().pointCount() > MOST_POINTS_IN_MATRIX) {
      throw new InvalidInputException(
          "The completed matrix is written for at most "
              + TextFormat.whole(MOST_POINTS_IN_MATRIX)
              + " points. Compute the distances you need from the coordinates.");
    }
    if (Set.of("xlsx", "xls", "menger").contains(extension(file))) {
      throw new InvalidInputException(
          file
              + " would not be what its name says. Tables are written as .csv, which spreadsheets"
              + " open.");
    }
  }

  /** Says that a file of coordinates cannot hold all the labels, if that is so. */
  public static Optional<String> lostLabels(Path file, Dataset dataset) {
    return StructureFormat.of(file)
        .filter(format -> !dataset.isMolecule())
        .flatMap(
            format ->
                dataset.problem().labels().stream()
                    .filter(label -> !format.holds(label))
                    .findFirst())
        .map(
            label ->
                "PDB has four ASCII characters for a label, and cannot hold %s. Write .cif or .csv to keep the labels."
                    .formatted(Source.quote(label)));
  }

  static void write(SolveOutcome outcome, Export export, Path file) throws IOException {
    Coordinates points = outcome.result().coordinates();
    require(export, file, outcome.dataset(), points.dimension());
    AtomicFile.write(
        file,
        out -> {
          switch (export) {
            case MATRIX -> CsvOutput.matrix(points.labels(), outcome.predictions(), out);
            case REPORT -> out.write(Reports.json(outcome));
            default -> writeCoordinates(outcome, file, out);
          }
        });
  }

  private static void writeCoordinates(SolveOutcome outcome, Path file, Writer out)
      throws IOException {
    Optional<StructureFormat> format = StructureFormat.of(file);
    if (extension(file).equals("geojson")) {
      GeoJson.write(outcome, out);
    } else if (format.isEmpty()) {
      PointTable.write(outcome, out);
    } else {
      List<Atom> atoms = atoms(format.get(), outcome.dataset());
      int[] order =
          outcome.dataset().sampled()
              ? IntStream.range(0, atoms.size()).toArray()
              : NamedAtoms.writingOrder(atoms);
      double[] sigmas = outcome.sigmas().orElseGet(() -> new double[order.length]);
      List<Atom> written = Arrays.stream(order).mapToObj(atoms::get).toList();
      Coordinates points = outcome.result().coordinates().select(order);
      format.get().write(written, points, index -> sigmas[order[index]], out);
    }
  }

  private static List<Atom> atoms(StructureFormat format, Dataset dataset) {
    return dataset.isMolecule() ? dataset.atoms() : format.standIns(dataset.problem().labels());
  }

  private static String extension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
