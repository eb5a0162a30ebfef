package org.menger.core.internal.collections;

import java.util.List;

/** Numbers distinct labels from zero as they come, and keeps no object for any of them. */
public final class LabelIndex {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final StringBuilder text = new StringBuilder();
  private final IntList starts = new IntList();

  /** Each label has one key here, so the two are numbered alike. */
  private final LongIndex keys = new LongIndex();

  /** Creates an empty index. */
  public LabelIndex() {
    starts.add(0);
  }

  /** Returns a label's number, giving it the next if it is new. */
  public int numberOf(String label) {
    // A label whose hash is another's key takes the next key that is free.
    for (long key = hash(label); ; key++) {
      int number = keys.numberOf(key);
      if (number == size()) {
        starts.add(text.append(label).length());
        return number;
      }
      if (matches(number, label)) {
        return number;
      }
    }
  }

  private static long hash(String label) {
    long hash = 0;
    for (int at = 0; at < label.length(); at++) {
      hash = (hash + label.charAt(at)) * MIXER;
    }
    return hash;
  }

  private boolean matches(int number, String label) {
    int start = starts.get(number);
    boolean same = starts.get(number + 1) - start == label.length();
    for (int at = 0; same && at < label.length(); at++) {
      same = text.charAt(start + at) == label.charAt(at);
    }
    return same;
  }

  /** Returns the label that has a number. */
  public String get(int number) {
    return text.substring(starts.get(number), starts.get(number + 1));
  }

  /** Returns how many labels have been numbered. */
  public int size() {
    return starts.size() - 1;
  }

  /** Returns the labels so far, in order. */
  public List<String> toList() {
    return new PackedLabels(text.toString(), starts.toArray());
  }
}
