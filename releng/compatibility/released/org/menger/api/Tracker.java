// Written by releng/compatibility/record.
package org.menger.api;

public final class Tracker {
  public Tracker(
      org.menger.core.KnownPositions arg0,
      org.menger.core.Options arg1,
      org.menger.api.TrackerModel arg2,
      double arg3,
      java.util.function.Consumer<org.menger.api.LiveFix> arg4) {
    throw null;
  }

  public long count(org.menger.api.Tracker.Count arg0) {
    throw null;
  }

  public void add(org.menger.api.Observation arg0) {
    throw null;
  }

  public void flush() {
    throw null;
  }

  public void place(java.lang.String arg0, double... arg1) {
    throw null;
  }

  public void setSurface(org.menger.core.Surface arg0) {
    throw null;
  }

  public enum Count {
    READINGS,
    UNANCHORED,
    LATE,
    FIXES,
    WEAK,
    AMBIGUOUS,
    UNFIXED;
  }
}
