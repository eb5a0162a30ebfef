package org.menger.nmr.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.Molecules;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

class ContactListTest {
  private static final Experiment EXPERIMENT =
      Molecules.experiment(
              Molecules.AMINO_ACIDS + " PL RGUA DT", Molecules.distance("2 HA", "11 HA", 1.8, 3))
          .withBonds(List.of(new AtomPair(5, 250)));

  @ParameterizedTest
  @CsvSource({"3, 12", "4, 9", "3, 400"})
  void theListHasEveryPairThatASearchOfAllFinds(int width, double size) {
    ContactRule rule = new Contacts(EXPERIMENT).clashes(Bulk.ALL);
    Topology topology = EXPERIMENT.topology();
    SplittableRandom random = new SplittableRandom(2);
    double[] values = random.doubles((long) width * topology.size(), 0, 12).toArray();
    Arrays.setAll(values, at -> at < 40 * width ? values[at] * size / 12 : values[at]);
    double expected = 0;
    for (int one = 0; one < topology.size(); one++) {
      int[] near = topology.within(one, 2);
      int[] thirds = topology.within(one, 3);
      for (int other = 0; other < one; other++) {
        double contact =
            Arrays.binarySearch(near, other) >= 0
                ? 0
                : rule.reach()[
                    rule.kinds()[one] * rule.kindCount()
                        + rule.kinds()[other]
                        + (Arrays.binarySearch(thirds, other) >= 0 ? rule.reach().length / 2 : 0)];
        double overlap = contact * contact - Points.squaredDistance(values, width, one, other);
        expected += overlap > 0 ? overlap * overlap / (4 * contact * contact) : 0;
      }
    }
    assertTrue(expected > 10);
    assertEquals(
        expected,
        new ClashTerm(rule, width, 1).evaluate(values, new double[values.length]),
        1e-9 * expected);
  }
}
