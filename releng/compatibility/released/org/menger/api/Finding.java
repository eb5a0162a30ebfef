// Written by releng/compatibility/record.
package org.menger.api;

public final class Finding {
  private Finding() {}

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public java.lang.String statement() {
    throw null;
  }

  public java.lang.String toString() {
    throw null;
  }

  public java.util.List<java.lang.String> points() {
    throw null;
  }

  public java.util.Map<org.menger.api.Quantity, java.lang.Double> figures() {
    throw null;
  }

  public java.util.Optional<java.lang.String> remedy() {
    throw null;
  }

  public org.menger.api.Finding about(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.api.Finding with(org.menger.api.Quantity arg0, double arg1) {
    throw null;
  }

  public org.menger.api.Finding withRemedies(org.menger.core.Remedy... arg0) {
    throw null;
  }

  public org.menger.api.Finding withRemedy(java.lang.String arg0) {
    throw null;
  }

  public org.menger.api.FindingKind kind() {
    throw null;
  }

  public org.menger.api.Severity severity() {
    throw null;
  }

  public org.menger.core.Message message() {
    throw null;
  }

  public static org.menger.api.Finding of(
      org.menger.api.FindingKind arg0, org.menger.api.Severity arg1, java.lang.String arg2) {
    throw null;
  }
}
