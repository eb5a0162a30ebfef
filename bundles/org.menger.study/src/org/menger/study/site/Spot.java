package org.menger.study.site;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/**
 * A place on a map.
 *
 * @param x to the right
 * @param y upwards
 */
public record Spot(double x, double y) {
  /** Returns it with no more digits than matter where a pixel is so long. */
  public Spot rounded(double pixel) {
    int digits = (int) Math.ceil(-Math.log10(pixel));
    DoubleUnaryOperator round =
        value -> BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
    return new Spot(round.applyAsDouble(x), round.applyAsDouble(y));
  }
}
