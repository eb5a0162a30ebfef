package org.menger.nmr.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.Tetrad;

/**
 * The hydrogens whose places follow from their heavy atoms, which is all but those of hydroxyls and
 * the like. In dynamics they ride on those, as the virtual sites of Feenstra, Hess and Berendsen
 * (1999) do. Then half of the springs and their masses are gone, and no hydrogen can be caught on
 * the wrong side of a bond angle that has flipped.
 *
 * <p>A rider is at c + α u + β v + γ u × v, where u and v lead from its centre c to two heavy
 * atoms.
 */
public final class Riders {
  /** Two arrows whose cross product has a smaller square, in Å⁴, span no plane. */
  private static final double LEAST_NORMAL = 0.3;

  /** For each rider: itself, its centre and the two atoms of its frame. */
  private final int[] atoms;

  private final double[] factors;
  private final BitSet riding = new BitSet();

  private record Rider(int[] atoms, double[] factors) {}

  Riders(Topology topology, CovalentGeometry geometry) {
    Map<Integer, Dihedral> hands = new HashMap<>();
    geometry.hands().forEach(hand -> hands.put(hand.centre(), hand.around()));
    List<Rider> riders = new ArrayList<>();
    for (int centre = 0; centre < topology.size(); centre++) {
      if (!topology.isHydrogen(centre) && topology.hydrogens(centre).count() > 0) {
        riders.addAll(on(centre, Optional.ofNullable(hands.get(centre)), topology, geometry));
      }
    }
    atoms = riders.stream().flatMapToInt(rider -> IntStream.of(rider.atoms())).toArray();
    factors = riders.stream().flatMapToDouble(rider -> Arrays.stream(rider.factors())).toArray();
    riders.forEach(rider -> riding.set(rider.atoms()[0]));
  }

  /** Lays a centre's neighbours out with u along x and v in the plane of x and y. */
  private static List<Rider> on(
      int centre, Optional<Dihedral> hand, Topology topology, CovalentGeometry geometry) {
    int[] heavy = topology.heavyNeighbours(centre).toArray();
    int[] frame =
        IntStream.concat(
                IntStream.of(heavy),
                IntStream.of(heavy).limit(1).flatMap(topology::heavyNeighbours))
            .filter(atom -> atom != centre)
            .toArray();
    if (frame.length < 2 || topology.degree(centre) > 3 && hand.isEmpty()) {
      return List.of();
    }
    IntToDoubleFunction square = atom -> geometry.square(centre, atom);
    ToDoubleBiFunction<Integer, Integer> product =
        (one, other) ->
            (square.applyAsDouble(one) + square.applyAsDouble(other) - geometry.square(one, other))
                / 2;
    double length = Math.sqrt(square.applyAsDouble(frame[0]));
    double along = product.applyAsDouble(frame[0], frame[1]) / length;
    double across = Math.sqrt(square.applyAsDouble(frame[1]) - along * along);
    boolean methyl = heavy.length == 1 && hand.isPresent();
    boolean held =
        topology.hydrogens(centre).anyMatch(atom -> !Double.isNaN(geometry.square(atom, frame[1])));
    if (!(Math.pow(length * across, 2) > LEAST_NORMAL) || !methyl && !held) {
      return List.of();
    }
    Map<Integer, double[]> places = new HashMap<>();
    int raised = 0;
    for (int atom : topology.neighbours(centre).toArray()) {
      double x = product.applyAsDouble(atom, frame[0]) / length;
      double radius = Math.sqrt(Math.max(0, square.applyAsDouble(atom) - x * x));
      double y = (product.applyAsDouble(atom, frame[1]) - x * along) / across;
      if (Double.isNaN(y)) {
        // No span joins it to the frame: it is trans, or it is one of a methyl's two gauche atoms.
        y = methyl && raised > 0 ? radius / 2 : -radius;
      }
      boolean off = atom != frame[0] && atom != frame[1];
      double z = off ? Math.sqrt(Math.max(0, radius * radius - y * y)) : 0;
      places.put(atom, new double[] {x, y, off && raised++ % 2 == 0 ? -z : z});
    }
    double side =
        hand.map(four -> IntStream.of(four.atoms()).mapToObj(places::get).toArray(double[][]::new))
            .map(four -> Math.signum(Tetrad.volume(four)))
            .orElse(1.0);
    IntFunction<Rider> rider =
        atom -> {
          double[] place = places.get(atom);
          double ofSecond = place[1] / across;
          double ofFirst = (place[0] - ofSecond * along) / length;
          return new Rider(
              new int[] {atom, centre, frame[0], frame[1]},
              new double[] {ofFirst, ofSecond, side * place[2] / (length * across)});
        };
    return topology.hydrogens(centre).mapToObj(rider).toList();
  }

  /** Returns whether an atom rides. */
  public boolean rides(int atom) {
    return riding.get(atom);
  }

  boolean includeAny(int... some) {
    return IntStream.of(some).anyMatch(riding::get);
  }

  /** Adds each rider's value to its centre's. */
  public void handOver(double[] ofAtoms) {
    for (int at = 0; at < atoms.length; at += 4) {
      ofAtoms[atoms[at + 1]] += ofAtoms[atoms[at]];
    }
  }

  /** Puts the riders in their places, in a layout of three or four dimensions. */
  public void place(double[] values, int width) {
    for (int rider = 0; 4 * rider < atoms.length; rider++) {
      int own = width * atoms[4 * rider];
      int centre = width * atoms[4 * rider + 1];
      int first = width * atoms[4 * rider + 2];
      int second = width * atoms[4 * rider + 3];
      double alpha = factors[3 * rider];
      double beta = factors[3 * rider + 1];
      double gamma = factors[3 * rider + 2];
      double x = values[centre];
      double y = values[centre + 1];
      double z = values[centre + 2];
      double firstX = values[first] - x;
      double firstY = values[first + 1] - y;
      double firstZ = values[first + 2] - z;
      double secondX = values[second] - x;
      double secondY = values[second + 1] - y;
      double secondZ = values[second + 2] - z;
      values[own] =
          x + alpha * firstX + beta * secondX + gamma * (firstY * secondZ - firstZ * secondY);
      values[own + 1] =
          y + alpha * firstY + beta * secondY + gamma * (firstZ * secondX - firstX * secondZ);
      values[own + 2] =
          z + alpha * firstZ + beta * secondZ + gamma * (firstX * secondY - firstY * secondX);
      if (width > 3) {
        values[own + 3] =
            (1 - alpha - beta) * values[centre + 3]
                + alpha * values[first + 3]
                + beta * values[second + 3];
      }
    }
  }

  /**
   * Adds the riders' part of a gradient to the atoms that carry them. Their own part then means
   * nothing.
   */
  public void carry(double[] values, double[] gradient, int width) {
    for (int rider = 0; 4 * rider < atoms.length; rider++) {
      int own = width * atoms[4 * rider];
      int centre = width * atoms[4 * rider + 1];
      int first = width * atoms[4 * rider + 2];
      int second = width * atoms[4 * rider + 3];
      double alpha = factors[3 * rider];
      double beta = factors[3 * rider + 1];
      double gamma = factors[3 * rider + 2];
      double x = gradient[own];
      double y = gradient[own + 1];
      double z = gradient[own + 2];
      double firstX = gamma * (values[first] - values[centre]);
      double firstY = gamma * (values[first + 1] - values[centre + 1]);
      double firstZ = gamma * (values[first + 2] - values[centre + 2]);
      double secondX = gamma * (values[second] - values[centre]);
      double secondY = gamma * (values[second + 1] - values[centre + 1]);
      double secondZ = gamma * (values[second + 2] - values[centre + 2]);
      double toFirstX = alpha * x + secondY * z - secondZ * y;
      double toFirstY = alpha * y + secondZ * x - secondX * z;
      double toFirstZ = alpha * z + secondX * y - secondY * x;
      double toSecondX = beta * x + y * firstZ - z * firstY;
      double toSecondY = beta * y + z * firstX - x * firstZ;
      double toSecondZ = beta * z + x * firstY - y * firstX;
      Pairs.add(gradient, first, toFirstX, toFirstY, toFirstZ);
      Pairs.add(gradient, second, toSecondX, toSecondY, toSecondZ);
      Pairs.add(
          gradient,
          centre,
          x - toFirstX - toSecondX,
          y - toFirstY - toSecondY,
          z - toFirstZ - toSecondZ);
      if (width > 3) {
        gradient[centre + 3] += (1 - alpha - beta) * gradient[own + 3];
        gradient[first + 3] += alpha * gradient[own + 3];
        gradient[second + 3] += beta * gradient[own + 3];
      }
    }
  }
}
