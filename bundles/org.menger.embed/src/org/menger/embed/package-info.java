/**
 * Qi and Yuan, "Computing the Nearest Euclidean Distance Matrix with Low Embedding Dimensions".
 *
 * <p>There are three methods, which need n × n memory unless EMBED starts from a {@link
 * PathSketch}: {@link ClassicalScaling}, {@link NearestMatrix} and {@link Embed}. Each takes a
 * connected network of plain distances, not all zero, in any units, and gives an {@link Embedding}.
 * docs/method.md lists where they depart from the paper.
 *
 * <table>
 * <caption>The classes in the paper's order</caption>
 * <tr><th>Section<th>Equations<th>Class<th>Job
 * <tr><td>1<td>(3)<td>{@link ClassicalScaling}<td>Coordinates from eigenpairs
 * <tr><td>1<td>(6)<td>{@link org.menger.embed.data.SquaredObjective}<td>What is minimized
 * <tr><td>1<td>(9)<td>{@link NearestMatrix}<td>The convex problem, without the rank
 * <tr><td>3<td>Proposition 3.3, (57)<td>{@link Projection}<td>Projecting onto the cone
 * <tr><td>3<td><td>{@link CentredEigensolver}<td>The eigenpairs that this takes
 * <tr><td>4<td>(32)<td>{@link DualBound}<td>The certificate
 * <tr><td>5.1<td>(38)<td>{@link DiagonalWeights}<td>Point weights that bound the pairs'
 * <tr><td>5.1<td>Algorithm 5.2<td>{@link PenaltyLoop}<td>One step, and the penalty's growth
 * <tr><td>5.2b<td>(46) to (52)<td>{@link Majorant}<td>A step's subproblem
 * <tr><td>5.2c<td>(54)<td>{@link Target}<td>Its matrix, as an operator
 * <tr><td>5.2c<td>(55), (56)<td>{@link DualNewton}, {@link DualHessian}<td>Its solution
 * <tr><td>6.1b<td><td>{@link WeightedData}<td>Shortest paths for what is missing
 * <tr><td>6.1c<td><td>{@link org.menger.embed.data.WorkingScale}<td>The units in which the constants hold
 * <tr><td>6.1c<td>(61) to (63)<td>{@link Embed}<td>The whole, and when it stops
 * </table>
 *
 * <p>The paper has nothing like {@link org.menger.embed.finish}, which follows the loop where
 * weights differ.
 *
 * <p>Numbers in parentheses are the paper's equations. As there from (42) on, matrices hold
 * <em>negated squared</em> distances, scaled on both sides by √w. With u = √w / ‖√w‖ and J = I -
 * uuᵀ, such a matrix Y is Euclidean when its diagonal is zero and J Y J is positive semidefinite.
 */
package org.menger.embed;
