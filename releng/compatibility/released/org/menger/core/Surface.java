// Written by releng/compatibility/record.
package org.menger.core;

public interface Surface {
  public abstract double distortion(org.menger.core.Coordinates arg0);

  public abstract java.util.function.ToDoubleBiFunction<java.lang.Integer, java.lang.Integer>
      trueLengths(org.menger.core.Coordinates arg0);
}
