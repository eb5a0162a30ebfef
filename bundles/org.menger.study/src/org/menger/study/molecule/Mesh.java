package org.menger.study.molecule;

/**
 * A closed surface of triangles, whose corners run anticlockwise as seen from outside.
 *
 * @param vertices x, y and z of each vertex in turn
 * @param normals the outward direction at each, of length 1
 * @param owners the atom whose colour each has
 * @param triangles three vertices each
 */
public record Mesh(float[] vertices, float[] normals, int[] owners, int[] triangles) {}
