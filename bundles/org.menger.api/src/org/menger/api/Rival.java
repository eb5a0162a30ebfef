package org.menger.api;

import org.menger.core.Coordinates;

/**
 * Another place for some points that fits about as well as the answer. Later releases may add
 * methods, so do not implement this interface.
 */
public interface Rival {
  /** Returns the points that would move together, at their other positions. */
  Coordinates positions();

  /**
   * Returns how many times likelier the answer is than this, allowing for the doubt in the noise.
   */
  double odds();
}
