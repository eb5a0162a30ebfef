package org.menger.io.internal.text;

/**
 * Keeps a label such as =1+1 from running as a formula when a spreadsheet opens our CSV: it gets a
 * leading apostrophe, which our readers take off again.
 */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  /** Returns a label as it is to be written. */
  public static String add(String label) {
    return needsGuard(label) ? "'" + label : label;
  }

  /** Returns the label that a cell stands for. */
  public static String remove(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Labels that already begin with apostrophes get one more, so that removal is exact. */
  private static boolean needsGuard(String label) {
    int at = 0;
    while (at < label.length() && label.charAt(at) == '\'') {
      at++;
    }
    return at < label.length() && FORMULA_STARTS.indexOf(label.charAt(at)) >= 0;
  }
}
