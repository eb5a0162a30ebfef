package org.menger.io;

/** What a file says of each point with itself. */
public enum Diagonal {
  /** Recognized from the content. */
  AUTO,
  /** The rows include the diagonal. */
  PRESENT,
  /** The rows leave it out. */
  ABSENT,
  /** The rows include it, but it means nothing, as with a large number that forbids a route. */
  IGNORED
}
