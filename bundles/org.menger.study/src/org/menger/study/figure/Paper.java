package org.menger.study.figure;

/** The backgrounds of a picture. A transparent one is drawn as for white paper. */
public enum Paper implements Tones {
  WHITE,
  DARK,
  TRANSPARENT;

  @Override
  public int paper() {
    return this == DARK ? 0x1E1F22 : 0xFFFFFF;
  }

  @Override
  public int ink() {
    return this == DARK ? 0xDDDDDD : 0x222222;
  }

  @Override
  public boolean isTransparent() {
    return this == TRANSPARENT;
  }
}
