package org.menger.study.render;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.menger.study.molecule.Mesh;

/**
 * Paints cartoons into the raster. An ensemble has so many triangles that the upper and the lower
 * half of the frame get a thread each.
 */
final class MeshPainter {
  private final Raster raster;
  private final float[] matrix;
  private final float density;
  private final float inverse;
  private final int fromRow;
  private final int toRow;
  private float[] vertices = new float[0];

  private MeshPainter(View view, Raster raster, float density, int half) {
    this.raster = raster;
    this.density = density;
    matrix = view.camera().matrix();
    inverse = (float) (1 / view.camera().scale());
    fromRow = half * raster.height() / 2;
    toRow = (half + 1) * raster.height() / 2;
  }

  /** Paints meshes, in the colours of the points that own their vertices. */
  static void paint(
      View view, Raster raster, float density, List<Mesh> meshes, IntUnaryOperator colour) {
    IntStream.range(0, meshes.isEmpty() ? 0 : 2)
        .parallel()
        .forEach(
            half -> {
              MeshPainter painter = new MeshPainter(view, raster, density, half);
              meshes.forEach(mesh -> painter.draw(mesh, colour));
            });
  }

  private void draw(Mesh mesh, IntUnaryOperator colour) {
    float[] places = mesh.vertices();
    float[] normals = mesh.normals();
    int count = mesh.owners().length;
    if (vertices.length < 4 * count) {
      vertices = new float[4 * count];
    }
    for (int vertex = 0; vertex < count; vertex++) {
      for (int row = 0; row < 3; row++) {
        vertices[4 * vertex + row] = density * (times(row, places, vertex) + matrix[4 * row + 3]);
      }
      vertices[4 * vertex + 3] =
          Raster.light(
              inverse * times(0, normals, vertex),
              inverse * times(1, normals, vertex),
              inverse * times(2, normals, vertex));
    }
    int[] corners = mesh.triangles();
    int owner = -1;
    int fogged = 0;
    for (int at = 0; at < corners.length; at += 3) {
      int one = 4 * corners[at];
      int two = 4 * corners[at + 1];
      int three = 4 * corners[at + 2];
      if (reaches(vertices[one + 1], vertices[two + 1], vertices[three + 1])) {
        if (mesh.owners()[corners[at]] != owner) {
          owner = mesh.owners()[corners[at]];
          fogged = raster.fogged(colour.applyAsInt(owner), vertices[one + 2]);
        }
        raster.triangle(vertices, one, two, three, fogged, fromRow, toRow);
      }
    }
  }

  private boolean reaches(float one, float two, float three) {
    return (one >= fromRow || two >= fromRow || three >= fromRow)
        && (one < toRow || two < toRow || three < toRow);
  }

  private float times(int row, float[] vectors, int index) {
    return matrix[4 * row] * vectors[3 * index]
        + matrix[4 * row + 1] * vectors[3 * index + 1]
        + matrix[4 * row + 2] * vectors[3 * index + 2];
  }
}
