/**
 * Smooths the tracks of moving devices. {@link org.menger.sparse.track.Smoother} leads through it.
 *
 * <p>A track is a cubic spline in time, and its motion is one more kind of measurement: the
 * acceleration is white noise. Every reading is fitted at its own time. All unknowns then lie in a
 * narrow band with a border, so a step, the learning of the noise and the error bars each take time
 * in proportion to the log.
 */
package org.menger.sparse.track;
