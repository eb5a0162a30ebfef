package org.menger.nmr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.nmr.written.ResidueData;
import org.menger.pdb.Molecule;
import org.menger.pdb.chemistry.Tetrad;
import org.menger.pdb.formats.StructureFile;

/** Contact lists, maps and distograms of chain A of the protease. */
public final class SimulatedMaps {
  /** The chain, with all its heavy atoms. */
  public static final Molecule CHAIN = chain();

  /** Its sequence. */
  public static final String SEQUENCE =
      "PQITLWQRPLVTIKIGGQLKEALLDTGADDTVLEEMSLPGRWKPKMIGGIGGFIKVRQYDQILIEICGHKAIGTVLVGPTPVNIIGRNLLTQIGCTLNF";

  private SimulatedMaps() {}

  private static Molecule chain() {
    Molecule whole = StructureFile.read(Source.of(Molecules.PROTEASE), 1).molecule();
    return whole.select(
        IntStream.range(0, whole.atoms().size())
            .filter(
                at ->
                    whole.atoms().get(at).residue().chain().equals("A")
                        && !whole.atoms().get(at).hetero())
            .toArray());
  }

  /** Returns the positions of one atom of each residue, or of its CA if it lacks that. */
  public static double[] trace(String name) {
    int[] chosen = new int[SEQUENCE.length()];
    for (String wanted : List.of("CA", name)) {
      IntStream.range(0, CHAIN.atoms().size())
          .filter(at -> CHAIN.atoms().get(at).name().equals(wanted))
          .forEach(at -> chosen[CHAIN.atoms().get(at).residue().number() - 1] = at);
    }
    return Points.select(CHAIN.positions().toArray(), 3, chosen);
  }

  /** Returns the distances of the first so many residues as lines of text. */
  public static String map(String name, int length, double scale) {
    double[] trace = trace(name);
    return IntStream.range(0, length)
        .mapToObj(
            row ->
                IntStream.range(0, length)
                    .mapToObj(
                        column ->
                            String.format(
                                Locale.ROOT,
                                "%.4f",
                                scale * Points.distance(trace, 3, row, column)))
                    .collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  /**
   * Returns the example: the best 600 pairs by a score that is noise, plus a random signal where
   * two residues touch.
   */
  public static String ranking() {
    double[] betas = trace("CB");
    Random random = new Random(1);
    TreeMap<Double, String> rows = new TreeMap<>(Comparator.reverseOrder());
    for (int one = 0; one < SEQUENCE.length(); one++) {
      for (int other = one + 5; other < SEQUENCE.length(); other++) {
        double signal =
            -5
                * StrictMath.log(random.nextDouble())
                / (1 + StrictMath.exp(2 * (Points.distance(betas, 3, one, other) - 7.5)));
        rows.put(random.nextGaussian() + signal, (one + 1) + " " + (other + 1));
      }
    }
    return "PFRMAT RR\nTARGET 1HPV\nREMARK Simulated from chain A of 1HPV. The scores are ranks, and most rows are false.\nMODEL 1\n"
        + SEQUENCE.substring(0, 50)
        + "\n"
        + SEQUENCE.substring(50)
        + "\n"
        + rows.entrySet().stream()
            .limit(600)
            .map(row -> String.format(Locale.ROOT, "%s 0 8 %.3f\n", row.getValue(), row.getKey()))
            .collect(Collectors.joining())
        + "END\n";
  }

  /** Returns an array in NumPy's format. */
  public static byte[] npy(double[] values, boolean byColumns, String shape) {
    byte[] header =
        "{'descr': '<f8', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(byColumns ? "True" : "False", shape)
            .getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length)
        .put(header)
        .asDoubleBuffer()
        .put(values);
    return bytes.array();
  }

  /**
   * Returns a distogram of the first so many residues, with peaks at their true distances and
   * angles as Yang and others define them.
   */
  public static byte[] distogram(int length) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    double[][] traces = {trace("N"), trace("CA"), trace("CB")};
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : List.of("dist", "omega", "theta", "phi")) {
        int bins = ResidueData.Distogram.BINS.get(name);
        double[] values =
            IntStream.range(0, length * length)
                .mapToObj(pair -> peak(name, bins, traces, pair / length, pair % length))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(npy(values, false, length + ", " + length + ", " + bins));
      }
    }
    return bytes.toByteArray();
  }

  /** Glycine has no CB here, so its angles are left flat. */
  private static double[] peak(String name, int count, double[][] traces, int one, int other) {
    double[][] own =
        Stream.of(traces).map(trace -> Points.select(trace, 3, one)).toArray(double[][]::new);
    double[][] far =
        Stream.of(traces).map(trace -> Points.select(trace, 3, other)).toArray(double[][]::new);
    double distance = Points.distance(traces[2], 3, one, other);
    double[] bins = new double[count];
    double[] along = own[1].clone();
    Vectors.add(along, -1, own[2]);
    double[] across = far[2].clone();
    Vectors.add(across, -1, own[2]);
    double angle =
        switch (name) {
          case "omega" -> Tetrad.torsion(new double[][] {own[1], own[2], far[2], far[1]}) + 180;
          case "theta" -> Tetrad.torsion(new double[][] {own[0], own[1], own[2], far[2]}) + 180;
          default ->
              Math.toDegrees(
                  Math.acos(Vectors.dot(along, across) / Vectors.norm(along) / distance));
        };
    boolean flat = SEQUENCE.charAt(one) == 'G' || SEQUENCE.charAt(other) == 'G';
    for (int bin = 1; bin < count && one != other && distance < 20; bin++) {
      double turn = flat ? 0 : Math.cos(Math.toRadians(15 * bin - 7.5 - angle));
      bins[bin] =
          Math.exp(name.equals("dist") ? -Math.pow(1.75 + bin / 2.0 - distance, 2) : 8 * turn);
    }
    bins[0] = Vectors.sum(bins) == 0 ? 1 : 0;
    return Vectors.scaled(bins, 1 / Vectors.sum(bins));
  }
}
