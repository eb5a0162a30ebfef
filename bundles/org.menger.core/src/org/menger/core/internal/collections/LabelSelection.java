package org.menger.core.internal.collections;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;

/** An immutable view of some of a list's labels, which knows where in that list they stand. */
final class LabelSelection extends AbstractList<String> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;
  private final PackedLabels all;
  private final int[] indices;

  LabelSelection(PackedLabels all, int[] indices) {
    this.all = all;
    this.indices = indices.clone();
  }

  /** Returns the labels' indices, if this is a view of the given list. */
  Optional<int[]> indicesIn(List<String> list) {
    return list instanceof PackedLabels packed && all.sharesTextWith(packed)
        ? Optional.of(indices.clone())
        : Optional.empty();
  }

  @Override
  public String get(int index) {
    return all.get(indices[index]);
  }

  @Override
  public int size() {
    return indices.length;
  }

  private Object writeReplace() {
    return List.copyOf(this);
  }
}
