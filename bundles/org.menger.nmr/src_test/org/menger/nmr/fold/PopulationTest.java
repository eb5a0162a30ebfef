package org.menger.nmr.fold;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class PopulationTest {
  @Test
  void aNearMissIsAnnealedAgainOnlyOnceAtEachEffort() {
    Population population = new Population();
    Conformer stuck = conformer(1200);
    Conformer better = conformer(1190);
    population.add(conformer(1000));
    population.add(stuck);
    assertFalse(population.hasFailedAt(stuck, 2));
    population.improve(stuck, conformer(1300), 2);
    assertTrue(population.hasFailedAt(stuck, 2));
    assertFalse(population.hasFailedAt(stuck, 3));
    population.improve(stuck, better, 3);
    assertEquals(better, population.hopeful().get(1));
    assertTrue(population.hasFailedAt(better, 3));
  }

  private static Conformer conformer(double cost) {
    return new Conformer(new double[300], cost, true, 0);
  }
}
