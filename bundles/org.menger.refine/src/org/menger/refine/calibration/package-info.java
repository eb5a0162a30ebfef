/**
 * Fits what all pairs share, together with the positions: offsets, a scale, a law, rough anchors.
 */
package org.menger.refine.calibration;
