/**
 * Follows tags as their readings come. A {@link org.menger.analysis.live.TagClock} puts a tag's
 * readings in order and groups them by time, and a {@link org.menger.analysis.live.Pursuit} keeps a
 * robust Kalman filter for each place where the tag may be, each smoothed backwards over the lag.
 */
package org.menger.analysis.live;
