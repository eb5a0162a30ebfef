/** Layouts of points: distances, principal axes, rigid motions and near neighbours. */
package org.menger.core.internal.geometry;
