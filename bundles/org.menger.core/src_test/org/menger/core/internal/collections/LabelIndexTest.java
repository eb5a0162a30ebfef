package org.menger.core.internal.collections;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LabelIndexTest {
  @Test
  void labelsAreNumberedAsAListWouldNumberThem() {
    // Leading zeros leave the hash alone, so many of these collide.
    String[] letters = {"\0", "a", "é", "水"};
    SplittableRandom random = new SplittableRandom(1);
    LabelIndex index = new LabelIndex();
    List<String> expected = new ArrayList<>();
    for (int draw = 0; draw < 3000; draw++) {
      String label =
          random
              .ints(random.nextInt(6), 0, letters.length)
              .mapToObj(at -> letters[at])
              .collect(Collectors.joining());
      if (!expected.contains(label)) {
        expected.add(label);
      }
      assertEquals(expected.indexOf(label), index.numberOf(label));
    }
    assertEquals(expected, index.toList());
    assertEquals(expected.hashCode(), index.toList().hashCode());
  }

  @Test
  void theListIsASnapshotThatCannotBeChanged() {
    LabelIndex index = new LabelIndex();
    index.numberOf("one");
    List<String> labels = index.toList();
    index.numberOf("two");
    assertEquals(List.of("one"), labels);
    assertThrows(UnsupportedOperationException.class, () -> labels.set(0, "three"));
    assertThrows(IndexOutOfBoundsException.class, () -> labels.get(1));
  }

  @Test
  void aLabelIsFoundWhereItFirstStandsWhicheverListIsLonger() {
    assertArrayEquals(
        new int[] {1, -1, 0, 1},
        Labels.indices(List.of("a", "b", "a"), List.of("b", "c", "a", "b")));
    assertArrayEquals(new int[] {0, -1}, Labels.indices(List.of("a", "b", "a"), List.of("a", "c")));
  }

  @Test
  void theListIsSerializedAsAPlainOne() throws IOException {
    LabelIndex index = new LabelIndex();
    index.numberOf("one");
    assertArrayEquals(serialized(List.of("one")), serialized(index.toList()));
  }

  private static byte[] serialized(List<String> labels) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(labels);
    }
    return bytes.toByteArray();
  }
}
