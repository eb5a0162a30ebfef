// Written by releng/compatibility/record.
package org.menger.io;

public final class Tables {
  private Tables() {}

  public static org.menger.core.Coordinates toGeographic(
      org.menger.core.Problem arg0, org.menger.core.Coordinates arg1) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Coordinates> readPositions(
      java.io.InputStream arg0, java.lang.String arg1, org.menger.io.ReadOptions arg2) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Coordinates> readPositions(
      java.nio.file.Path arg0, org.menger.io.ReadOptions arg1) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.KnownPositions> readKnownPositions(
      java.nio.file.Path arg0, org.menger.io.ReadOptions arg1) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Problem> readDistances(
      java.io.InputStream arg0, java.lang.String arg1, org.menger.io.ReadOptions arg2) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Problem> readDistances(
      java.nio.file.Path arg0, java.nio.file.Path arg1, org.menger.io.ReadOptions arg2) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Problem> readDistances(
      java.nio.file.Path arg0, org.menger.io.ReadOptions arg1) {
    throw null;
  }

  public static org.menger.io.Reading<org.menger.core.Problem> readLog(
      java.util.List<java.nio.file.Path> arg0,
      java.nio.file.Path arg1,
      org.menger.io.ReadOptions arg2) {
    throw null;
  }

  public static void writeDistances(org.menger.core.Problem arg0, java.nio.file.Path arg1)
      throws java.io.IOException {
    throw null;
  }

  public static void writePositions(org.menger.core.Coordinates arg0, java.nio.file.Path arg1)
      throws java.io.IOException {
    throw null;
  }
}
