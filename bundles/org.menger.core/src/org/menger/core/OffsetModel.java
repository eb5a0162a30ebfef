package org.menger.core;

/** Which constant errors of the measurements are fitted with the positions. */
public enum OffsetModel {
  /** The measurements have no constant error. */
  NONE,
  /** One offset is added to every distance. */
  COMMON,
  /** Each device adds an offset of its own to the common one. */
  EACH,
  /**
   * For round-trip times: each point adds a delay of its own, which is 0 or more, and there is no
   * common offset.
   */
  DELAY
}
