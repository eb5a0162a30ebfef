/**
 * Follows a feed of readings: its bytes as they come, a saved calibration, and the fixes as CSV.
 */
package org.menger.study.live;
