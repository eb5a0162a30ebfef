package org.menger.core.internal.collections;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of labels that lie end to end in one string. As strings of their own, the
 * labels of a large problem would be nearly all of the objects that the garbage collector has to
 * trace and move.
 */
public final class PackedLabels extends AbstractList<String> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final String text;

  /** Where each label begins, and at the end the text's length. */
  private final int[] starts;

  PackedLabels(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  /** Does as {@link List#copyOf}, but leaves packed labels packed. */
  public static List<String> copyOf(List<String> labels) {
    return labels instanceof PackedLabels || labels instanceof LabelSelection
        ? labels
        : List.copyOf(labels);
  }

  boolean sharesTextWith(PackedLabels other) {
    return starts == other.starts;
  }

  @Override
  public String get(int index) {
    return text.substring(starts[Objects.checkIndex(index, size())], starts[index + 1]);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }

  /** Programs may serialize a list of labels, and need not have this class to read it back. */
  private Object writeReplace() {
    return List.copyOf(this);
  }
}
