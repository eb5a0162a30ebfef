package org.menger.study.site;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A place on a map, whose y runs upwards. */
public record Spot(double x, double y) {
  /** Returns it with no more digits than matter where a pixel is so long. */
  public Spot rounded(double pixel) {
    int digits = (int) Math.ceil(-Math.log10(pixel));
    DoubleUnaryOperator round =
        value -> BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
    return new Spot(round.applyAsDouble(x), round.applyAsDouble(y));
  }

  /** Returns the distance to another. */
  public double to(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns its three coordinates at a height. */
  public DoubleStream at(double height) {
    return DoubleStream.of(x, y, height);
  }
}
