package org.menger.study.figure;

/** A rectangle in a picture's units, whose y runs downwards. */
public record Box(double left, double top, double width, double height) {
  /** Returns the x of its right edge. */
  public double right() {
    return left + width;
  }

  /** Returns the y of its lower edge. */
  public double bottom() {
    return top + height;
  }

  /** Returns what is left within margins, which is a unit wide and high at least. */
  public Box inset(double onLeft, double above, double onRight, double below) {
    return new Box(
        left + onLeft,
        top + above,
        Math.max(1, width - onLeft - onRight),
        Math.max(1, height - above - below));
  }

  /** Returns whether a place is within it. */
  public boolean contains(double x, double y) {
    return x >= left && y >= top && x < right() && y < bottom();
  }

  /** Returns whether it overlaps another. */
  public boolean meets(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }
}
