/**
 * Qi and Yuan, "Computing the Nearest Euclidean Distance Matrix with Low Embedding Dimensions".
 *
 * <p>Numbers in parentheses are that paper's equations. As there from (42) on, matrices hold
 * <em>negated squared</em> distances, scaled on both sides by √w. With u = √w / ‖√w‖ and J = I -
 * uuᵀ, such a matrix Y is Euclidean when its diagonal is zero and J Y J is positive semidefinite.
 */
package org.menger.embed;
