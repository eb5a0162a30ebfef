package org.menger.nmr.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.AtomicFile;
import org.menger.nmr.Ensemble;
import org.menger.pdb.Models;
import org.menger.pdb.formats.StructureFormat;

/**
 * Models laid onto their mean.
 *
 * @param models the moved models
 * @param mean each atom's mean position
 * @param spreads each atom's root mean square distance from that
 */
public record Superposed(Models models, double[] mean, double[] spreads) implements Ensemble {
  /** Models are fitted to the first, and then twice to their mean. */
  private static final int ROUNDS = 3;

  /** Superposes models on some of their atoms. */
  static Superposed on(int[] chosen, Models models) {
    List<double[]> parts =
        models.positions().stream().map(model -> Points.select(model, 3, chosen)).toList();
    double[] target = parts.get(0);
    for (int round = 1; round < ROUNDS; round++) {
      target = mean(fitted(parts, parts, target));
    }
    List<double[]> moved = fitted(models.positions(), parts, target);
    return of(new Models(models.atoms(), moved));
  }

  /** Takes models that are superposed already. */
  public static Superposed of(Models models) {
    List<double[]> moved = models.positions();
    double[] mean = mean(moved);
    double[] spreads = new double[mean.length / 3];
    for (double[] model : moved) {
      for (int atom = 0; atom < spreads.length; atom++) {
        spreads[atom] += Points.squaredDistance(model, atom, mean, atom, 3) / moved.size();
      }
    }
    Arrays.setAll(spreads, atom -> Math.sqrt(spreads[atom]));
    return new Superposed(models, mean, spreads);
  }

  private static List<double[]> fitted(
      List<double[]> wholes, List<double[]> parts, double[] target) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            model -> RigidMotion.fit(parts.get(model), target, 3, false).apply(wholes.get(model)))
        .toList();
  }

  private static double[] mean(List<double[]> models) {
    double[] mean = new double[models.get(0).length];
    models.forEach(model -> Vectors.add(mean, 1.0 / models.size(), model));
    return mean;
  }

  /** Returns the root mean square spread of some atoms, or 0 of none. */
  double spreadOf(int[] atoms) {
    return Math.sqrt(
        Arrays.stream(atoms)
            .mapToDouble(atom -> spreads[atom] * spreads[atom])
            .average()
            .orElse(0));
  }

  @Override
  public int size() {
    return models.size();
  }

  @Override
  public Coordinates model(int index) {
    return models.model(index).positions();
  }

  @Override
  public double spread(int atom) {
    return spreads[atom];
  }

  @Override
  public void write(Path file) throws IOException {
    StructureFormat format = StructureFormat.required(file);
    AtomicFile.write(file, out -> format.write(models, this::spread, out));
  }
}
