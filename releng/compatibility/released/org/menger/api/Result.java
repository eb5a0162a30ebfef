// Written by releng/compatibility/record.
package org.menger.api;

public interface Result {
  public abstract boolean allFixed();

  public abstract boolean isAnchored();

  public abstract boolean isLocated(int arg0);

  public abstract boolean isPrincipal();

  public abstract int component(int arg0);

  public abstract int componentCount();

  public abstract java.lang.String linearAlgebra();

  public abstract java.util.List<java.lang.String> ambiguous();

  public abstract java.util.List<java.lang.String> notes();

  public abstract java.util.List<java.lang.String> suspectPoints();

  public abstract java.util.List<java.lang.String> warnings();

  public abstract java.util.List<org.menger.api.Axis> axes();

  public abstract java.util.List<org.menger.api.Finding> findings();

  public abstract java.util.List<org.menger.api.PairFit> outliers();

  public abstract java.util.List<org.menger.api.PairFit> wildPairs();

  public abstract java.util.List<org.menger.api.PairFit> worstPairs();

  public abstract java.util.List<org.menger.api.Rival> rivals();

  public abstract java.util.Map<org.menger.core.Phase, java.time.Duration> times();

  public abstract java.util.Optional<org.menger.api.Calibration> calibration();

  public abstract java.util.Optional<org.menger.api.ErrorBars> errorBars();

  public abstract java.util.Optional<org.menger.api.Fit> unrefinedFit();

  public abstract java.util.Optional<org.menger.api.Motion> motion();

  public abstract java.util.Optional<org.menger.core.Coordinates> unrefinedCoordinates();

  public abstract java.util.OptionalDouble lowerBound();

  public abstract java.util.OptionalDouble noiseSize();

  public abstract org.menger.api.Fit fit();

  public abstract org.menger.api.PairFit pair(int arg0);

  public abstract org.menger.api.Result mirrored(java.util.function.IntPredicate arg0);

  public abstract org.menger.api.Result superposedOn(org.menger.core.Coordinates arg0);

  public abstract org.menger.api.Result withFindings(java.util.List<org.menger.api.Finding> arg0);

  public abstract org.menger.core.Coordinates coordinates();

  public abstract org.menger.core.Method method();

  public abstract org.menger.core.NoiseModel noiseModel();

  public abstract org.menger.core.Options options();

  public abstract org.menger.core.Problem problem();

  public abstract org.menger.core.StopReason stopReason();
}
