package org.menger.study.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.study.options.Typed;
import org.menger.study.solve.SolveJob;

/** Typed cells, changed distances and tables about the points. */
class EditsTest {
  @Test
  void cellsArePastedAtTheCursorAndReadAsAFileWouldBe() {
    Sheet sheet =
        Sheet.EMPTY.pasted(0, 0, "A,B,3\nB,C,4\n").pasted(2, 0, "A\tC\r\n").pasted(2, 2, "5,5");
    assertEquals("A\tB\t3\nB\tC\t4\nA\tC\t5,5\n", sheet.text());
    SolveJob setup = SolveJob.typed().with(sheet);
    Problem problem = setup.read(Optional.empty()).edited().problem();
    assertEquals(12.5, IntStream.range(0, 3).mapToDouble(problem::lower).sum());
    assertEquals(Optional.of(sheet), ((Origin.Measured) setup.origin()).sheet());
    assertEquals(
        "printf %b 'A\\tB\\t3\\nB\\tC\\t4\\nA\\tC\\t5,5\\n' | menger solve - --delimiter tab --uncertainty",
        setup.command().toString());
    assertEquals(Sheet.EMPTY, Sheet.EMPTY.pasted(5, 5, "x").pasted(5, 5, ""));
  }

  @Test
  void aChangedDistanceKeepsItsLengthWhenAnchorsChangeTheUnit() {
    SolveJob setup =
        SolveJob.of(
                new Origin.Measured(
                    text("a,b,range (mm)\nA,B,3000\nB,C,9999\nA,C,5000\n"), ReadOptions.defaults()),
                Options.defaults())
            .correcting(new PairName("C", "B"), Optional.of(Correction.parse("4000 mm")));
    Problem inMetres =
        setup
            .withAnchors(Optional.of(PointFile.typedAnchors("id,x (m),y (m)\nA,0,0\nB,3,0")))
            .read(Optional.empty())
            .edited()
            .problem();
    assertEquals(12, IntStream.range(0, 3).mapToDouble(inMetres::upper).sum(), 1e-12);
    assertThrows(InvalidInputException.class, () -> Correction.parse("-1"));
    assertThrows(InvalidInputException.class, () -> Correction.parse("4 parsecs"));
    assertEquals(30, Correction.typed("3000cm", inMetres).in(inMetres), 1e-12);
    assertThrows(InvalidInputException.class, () -> Correction.typed("3ms", inMetres));
    Problem bare = Problem.builder().distance("A", "B", 1).build();
    assertThrows(InvalidInputException.class, () -> Correction.typed("300cm", bare));
    assertThrows(InvalidInputException.class, () -> Typed.length("x", "24 m", Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,5\n4,7\n5,9\n", "New York\nRio de Janeiro\n"})
  void aPastedColumnStaysOneColumn(String column) {
    assertEquals(column, Sheet.EMPTY.pasted(0, 0, column).text());
  }

  @Test
  void aTableIsMatchedByWhicheverColumnHasTheLabels() {
    Problem problem = Problem.builder().distance("A", "B", 1).distance("B", "C", 1).build();
    List<Attribute> columns =
        Attribute.read(text("kind;name;size\nnew;C;2,5\nold;Z;1\nold;A;NA\n"), problem);
    assertEquals(List.of("old", "", "new"), columns.get(0).texts());
    assertEquals(0, columns.get(0).numbers().length);
    assertArrayEquals(new double[] {Double.NaN, Double.NaN, 2.5}, columns.get(1).numbers());
    assertThrows(
        InvalidInputException.class, () -> Attribute.read(text("id,size\nX,1\n"), problem));
    assertThrows(
        InvalidInputException.class, () -> Attribute.read(text("id,size\nA,1\nA,2\n"), problem));
  }

  private static Source text(String content) {
    return Source.of("table.csv", content.getBytes(StandardCharsets.UTF_8));
  }
}
