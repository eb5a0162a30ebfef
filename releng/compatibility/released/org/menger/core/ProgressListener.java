// Written by releng/compatibility/record.
package org.menger.core;

public interface ProgressListener {
  public static final org.menger.core.ProgressListener NONE =
      (org.menger.core.ProgressListener) null;

  public abstract boolean proceed(org.menger.core.Progress arg0);
}
