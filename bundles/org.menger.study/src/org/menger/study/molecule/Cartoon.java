package org.menger.study.molecule;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.linear.Vectors;
import org.menger.structure.SecondaryStructure;
import org.menger.study.figure.Shapes;

/**
 * A chain as a tube along a spline through its central atoms. The tube widens to a ribbon in
 * helices and to an arrow in strands. Sizes are in ångströms.
 */
public final class Cartoon {
  private static final double COIL = 0.3;
  private static final double NUCLEIC = 0.8;
  private static final double HELIX = 1.25;
  private static final double STRAND = 1.05;
  private static final double ARROW = 1.9;

  /** With this share of the chord as its tangent, a spline through points 100° apart is round. */
  private static final double HELIX_TENSION = 0.9;

  private final Conformations molecule;
  private final Detail detail;
  private final double girth;
  private final FloatBuffer vertices;
  private final FloatBuffer normals;
  private final IntList owners = new IntList();
  private final IntList triangles = new IntList();

  /** The rings along each residue, and the vertices of a ring. */
  private record Detail(int steps, int sides) {
    /** Keeps all that is drawn to some 160,000 triangles for as long as that can be done. */
    static Detail of(double residues) {
      if (residues <= 60) {
        return new Detail(16, 24);
      }
      return residues <= 800
          ? new Detail(8, 14)
          : residues <= 2000
              ? new Detail(5, 8)
              : residues <= 4200 ? new Detail(3, 6) : new Detail(residues <= 6000 ? 3 : 2, 4);
    }
  }

  /** The spline at a residue: its place, its tangent and the direction in which it is wide. */
  private record Knot(int residue, double[] place, double[] tangent, double[] side) {}

  private Cartoon(Conformations molecule, double copies, double girth) {
    this.molecule = molecule;
    this.girth = girth;
    detail = Detail.of(copies * molecule.polymer().size());
    vertices =
        FloatBuffer.allocate(3 * detail.sides * (detail.steps + 3) * molecule.polymer().size());
    normals = FloatBuffer.allocate(vertices.capacity());
  }

  /**
   * Returns the cartoon of one model.
   *
   * @param copies how many such are drawn together, which decides how fine each is; a fraction
   *     gives a finer one
   * @param girth a factor on its width and thickness
   * @param shown tells the residues that are drawn
   */
  public static Mesh of(
      Conformations molecule, double[] model, double copies, double girth, IntPredicate shown) {
    Cartoon cartoon = new Cartoon(molecule, copies, girth);
    Polymer polymer = molecule.polymer();
    int start = 0;
    for (int end = 1; end <= polymer.size(); end++) {
      if (end == polymer.size()
          || !polymer.isJoined(end, model)
          || !shown.test(end)
          || !shown.test(end - 1)) {
        if (end - start > 1) {
          cartoon.sweep(cartoon.knots(model, start, end));
        }
        start = end;
      }
    }
    int used = cartoon.vertices.position();
    return new Mesh(
        Arrays.copyOf(cartoon.vertices.array(), used),
        Arrays.copyOf(cartoon.normals.array(), used),
        cartoon.owners.toArray(),
        cartoon.triangles.toArray());
  }

  private List<Knot> knots(double[] model, int start, int end) {
    IntUnaryOperator within = residue -> Math.max(start, Math.min(end - 1, residue));
    IntUnaryOperator centre = residue -> 3 * molecule.polymer().centre(within.applyAsInt(residue));
    IntFunction<double[]> atom =
        at -> Arrays.copyOfRange(model, centre.applyAsInt(at), centre.applyAsInt(at) + 3);
    // A strand's pleat is smoothed away.
    IntFunction<double[]> place =
        at ->
            is(within.applyAsInt(at), SecondaryStructure.STRAND)
                ? mix(atom.apply(at), mix(atom.apply(at - 1), atom.apply(at + 1), 0.5), 0.5)
                : atom.apply(at);
    List<Knot> knots = new ArrayList<>();
    double[] before = new double[3];
    for (int residue = start; residue < end; residue++) {
      int bend = Math.max(start + 1, Math.min(end - 2, residue));
      // The normal of the chain's bend lies along a helix's axis, and in the plane of a sheet.
      double[] into = minus(atom.apply(bend), atom.apply(bend - 1));
      double[] side = unit(Shapes.cross(into, minus(atom.apply(bend + 1), atom.apply(bend))));
      before = Vectors.dot(side, before) < 0 ? Vectors.scaled(side, -1) : side;
      double[] tangent = minus(place.apply(residue + 1), place.apply(residue - 1));
      Vectors.scale(tangent, is(residue, SecondaryStructure.HELIX) ? HELIX_TENSION : 0.6);
      knots.add(new Knot(residue, place.apply(residue), tangent, before));
    }
    return knots;
  }

  private void sweep(List<Knot> knots) {
    int first = owners.size();
    ring(knots.get(0), knots.get(1), 0, 0);
    for (int at = 0; at + 1 < knots.size(); at++) {
      Knot from = knots.get(at);
      Knot to = knots.get(at + 1);
      boolean arrow = is(from.residue, SecondaryStructure.STRAND) && endsStrand(to.residue);
      if (arrow) {
        ring(from, to, 0, STRAND);
      }
      for (int step = 0; step < detail.steps; step++) {
        double share = step / (double) detail.steps;
        double start = arrow ? ARROW : width(from.residue);
        double eased = arrow ? share : share * share * (3 - 2 * share);
        ring(from, to, share, start + eased * (width(to.residue) - start));
      }
    }
    Knot last = knots.get(knots.size() - 1);
    ring(knots.get(knots.size() - 2), last, 1, width(last.residue));
    ring(knots.get(knots.size() - 2), last, 1, 0);
    for (int vertex = first; vertex + detail.sides < owners.size(); vertex++) {
      int next = (vertex + 1 - first) % detail.sides == 0 ? vertex + 1 - detail.sides : vertex + 1;
      int across = next + detail.sides;
      IntStream.of(vertex, next, across, vertex, across, vertex + detail.sides)
          .forEach(triangles::add);
    }
  }

  /** Adds an ellipse across the spline. One of no width closes the tube. */
  private void ring(Knot from, Knot to, double share, double width) {
    double rest = 1 - share;
    double[] centre = mix(from.place, to.place, share * share * (3 - 2 * share));
    Vectors.add(centre, share * rest * rest, from.tangent);
    Vectors.add(centre, -share * share * rest, to.tangent);
    double[] along = Vectors.scaled(minus(to.place, from.place), 6 * share * rest);
    Vectors.add(along, rest * (1 - 3 * share), from.tangent);
    Vectors.add(along, share * (3 * share - 2), to.tangent);
    double[] forward = unit(along);
    double[] up = unit(Shapes.cross(forward, mix(from.side, to.side, share)));
    double[] side = Shapes.cross(up, forward);
    double thickness = Math.min(width, molecule.polymer().isNucleic(from.residue) ? NUCLEIC : COIL);
    for (int corner = 0; corner < detail.sides; corner++) {
      double cosine = Math.cos(2 * Math.PI * corner / detail.sides);
      double sine = Math.sin(2 * Math.PI * corner / detail.sides);
      double size = Math.hypot(thickness * cosine, width * sine);
      for (int axis = 0; axis < 3; axis++) {
        double offset = width * cosine * side[axis] + thickness * sine * up[axis];
        double outwards = thickness * cosine * side[axis] + width * sine * up[axis];
        vertices.put((float) (centre[axis] + girth * offset));
        normals.put((float) (size > 0 ? outwards / size : (share - rest) * forward[axis]));
      }
      owners.add(molecule.polymer().centre(share < 0.5 ? from.residue : to.residue));
    }
  }

  private double width(int residue) {
    return molecule.polymer().isNucleic(residue)
        ? NUCLEIC
        : is(residue, SecondaryStructure.HELIX)
            ? HELIX
            : is(residue, SecondaryStructure.STRAND) && !endsStrand(residue) ? STRAND : COIL;
  }

  private boolean endsStrand(int residue) {
    return is(residue, SecondaryStructure.STRAND) && !is(residue + 1, SecondaryStructure.STRAND);
  }

  private boolean is(int residue, SecondaryStructure fold) {
    return residue < molecule.folds().size() && molecule.folds().get(residue) == fold;
  }

  private static double[] mix(double[] one, double[] other, double share) {
    double[] mixed = Vectors.scaled(one, 1 - share);
    Vectors.add(mixed, share, other);
    return mixed;
  }

  private static double[] minus(double[] one, double[] other) {
    return new double[] {one[0] - other[0], one[1] - other[1], one[2] - other[2]};
  }

  /** A straight chain has no bend, and any direction will do for it. */
  private static double[] unit(double[] vector) {
    double length = Vectors.norm(vector);
    return length > 0 ? Vectors.scaled(vector, 1 / length) : new double[] {0.48, 0.6, 0.64};
  }
}
