package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.TensorFit;
import org.menger.pdb.Models;
import org.menger.text.TextFormat;

/** How an ensemble meets its dipolar couplings, by its own protons and with all rows alike. */
final class CouplingFits {
  /** Crystal structures that were not fitted to the couplings have a Q of 0.15 to 0.3. */
  private static final double POOR = 0.4;

  private CouplingFits() {}

  static CouplingFit of(CouplingList list, Models models) {
    List<CouplingList.Row> rows = list.rows();
    TensorFit fit = new TensorFit(list, false);
    double[] fitted = new double[rows.size()];
    double[] tensor = new double[9];
    double quality = 0;
    for (double[] model : models.positions()) {
      double[] directions = new double[3 * rows.size()];
      Arrays.setAll(directions, at -> along(model, rows.get(at / 3).pair(), at % 3));
      fit.fit(directions);
      quality += fit.quality() / models.size();
      Vectors.add(tensor, 1.0 / models.size(), fit.matrixInHertz());
      Arrays.setAll(fitted, row -> fitted[row] + fit.hertz(row) / models.size());
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, true);
    eigen.decompose(new DMatrixRMaj(3, 3, true, tensor));
    List<Double> axes =
        IntStream.range(0, 3)
            .mapToObj(at -> eigen.getEigenvalue(at).real)
            .sorted(Comparator.comparingDouble(Math::abs))
            .toList();
    double rhombicity = axes.get(2) == 0 ? 0 : 2 * (axes.get(0) - axes.get(1)) / (3 * axes.get(2));
    List<CouplingFit.Row> described = new ArrayList<>();
    for (CouplingList.Row row : rows) {
      List<String> labels =
          row.pair().atoms().mapToObj(atom -> models.atoms().get(atom).label()).toList();
      described.add(
          new CouplingFit.Row(
              row.place().file(),
              row.place().line(),
              labels,
              row.hertz(),
              fitted[described.size()]));
    }
    return new CouplingFit(
        list.name(),
        quality,
        axes.get(2) / 2,
        rhombicity,
        Arrays.stream(tensor).boxed().toList(),
        described);
  }

  private static double along(double[] model, AtomPair pair, int axis) {
    double length = Points.distance(model, 3, pair.first(), pair.second());
    return length > 0
        ? (model[3 * pair.first() + axis] - model[3 * pair.second() + axis]) / length
        : 0;
  }

  /** Names the lists that fit poorly, with their worst couplings. */
  static List<Finding> findings(List<CouplingFit> fits) {
    return fits.stream().filter(fit -> fit.quality() > POOR).map(CouplingFits::finding).toList();
  }

  private static Finding finding(CouplingFit fit) {
    List<CouplingFit.Row> worst =
        fit.rows().stream()
            .sorted(Comparator.comparingDouble(row -> -Math.abs(row.fitted() - row.measured())))
            .toList();
    String named =
        FitFindings.firstFew(
            worst,
            row ->
                "%s by %s Hz (%s)"
                    .formatted(
                        row.atoms().get(0),
                        TextFormat.figure(Math.abs(row.fitted() - row.measured()), 2),
                        new Place(row.file(), row.line())));
    String statement =
        "The dipolar couplings of %s fit poorly, with a Q of %s: %s."
            .formatted(Source.quote(fit.list()), TextFormat.figure(fit.quality(), 2), named);
    return Finding.of(FindingKind.POOR_FIT, Severity.WARNING, statement)
        .about(worst.get(0).atoms())
        .with(Quantity.SHARE, fit.quality())
        .withRemedy("Check that the list is of one alignment, and leave out mobile residues.");
  }
}
