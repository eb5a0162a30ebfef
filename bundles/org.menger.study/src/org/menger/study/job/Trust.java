package org.menger.study.job;

import java.util.Comparator;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.study.figure.Palette;

/** How far an outcome can be trusted. */
public enum Trust {
  /** It was checked, and nothing casts doubt. */
  SOUND(Palette.GREEN, "✔"),
  /** Nothing casts doubt, but little could have. */
  UNCHECKED(Palette.BLUE, "○"),
  /** Some points or measurements are in doubt. */
  DOUBTFUL(Palette.ORANGE, "⚠"),
  /** The whole is in doubt. */
  UNSOUND(Palette.VERMILION, "✖");

  private final int colour;
  private final String sign;

  Trust(int colour, String sign) {
    this.colour = colour;
    this.sign = sign;
  }

  /** Returns the trust in an outcome. */
  public static Trust of(Outcome outcome) {
    return outcome.findings().stream()
        .filter(Trust::isDoubt)
        .map(Trust::after)
        .max(Comparator.naturalOrder())
        .orElse(outcome.isChecked() ? SOUND : UNCHECKED);
  }

  /** Returns whether a finding speaks against the answer, which a slow library does not. */
  public static boolean isDoubt(Finding finding) {
    return finding.kind() != FindingKind.SLOW_ALGEBRA && finding.severity() != Severity.NOTE;
  }

  /** Returns the trust that one finding leaves. A note neither checks nor doubts. */
  public static Trust after(Finding finding) {
    return switch (finding.severity()) {
      case CRITICAL -> UNSOUND;
      case WARNING -> DOUBTFUL;
      case NOTE -> UNCHECKED;
    };
  }

  /**
   * Returns words behind the sign that stands for it, for whoever cannot tell the colours apart.
   */
  public String signed(String words) {
    return sign + " " + words;
  }

  /** Returns the colour that stands for it. */
  public int colour() {
    return colour;
  }
}
