package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.ui.editor.Views;
import org.menger.ui.table.CellTable;

/**
 * The readers that need other bundles' libraries, which only the real workbench wires up as users
 * have them. Each file holds a triangle of 3, 4 and 5.
 */
class FormatsTest {
  private static final double[] TRIANGLE = {0, 3, 5, 3, 0, 4, 5, 4, 0};

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aWorkbookIsRead() throws IOException {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String rows =
        IntStream.range(0, 3)
            .mapToObj(
                row ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            column ->
                                "<c r='"
                                    + (char) ('A' + column)
                                    + (row + 1)
                                    + "'><v>"
                                    + TRIANGLE[3 * row + column]
                                    + "</v></c>")
                        .collect(Collectors.joining("", "<row r='" + (row + 1) + "'>", "</row>")))
            .collect(Collectors.joining());
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
                "<workbook "
                    + main
                    + " xmlns:r='"
                    + relations
                    + "'><sheets><sheet name='One' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='a' Type='"
                    + relations
                    + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
                "<worksheet " + main + "><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        archive.putNextEntry(new ZipEntry(part.getKey()));
        archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    solvesTriangle("a.xlsx", bytes.toByteArray());
  }

  @Test
  void aNumpyArrayIsRead() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(128 + 72).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) 118)
        .put(
            String.format(
                    Locale.ROOT,
                    "%-117s",
                    "{'descr': '<f8', 'fortran_order': False, 'shape': (3, 3), }")
                .getBytes(StandardCharsets.US_ASCII))
        .put((byte) 10)
        .asDoubleBuffer()
        .put(TRIANGLE);
    solvesTriangle("a.npy", bytes.array());
  }

  @Test
  void aMatlabFileIsRead() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(128 + 64 + 72).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put(
            String.format(Locale.ROOT, "%-116s", "MATLAB 5.0 MAT-file")
                .getBytes(StandardCharsets.US_ASCII))
        .putLong(0)
        .putShort((short) 0x100)
        .putShort((short) 0x4D49);
    // A matrix: its flags, its size, its name D, and the tag of its nine numbers.
    IntStream.of(14, 128, 6, 8, 6, 0, 5, 8, 3, 3, 1, 1, 'D', 0, 9, 72).forEach(bytes::putInt);
    bytes.asDoubleBuffer().put(TRIANGLE);
    solvesTriangle("a.mat", bytes.array());
  }

  @Test
  void anchorsInLatitudeAndLongitudeAreMapped() throws IOException {
    // On the equator, a thousandth of a degree is 111.32 m to the east and 110.57 m to the north.
    user.open(
        Files.writeString(
            folder.resolve("a.csv"),
            "lat,lon,distance\n0,0.001,111.32\n0,-0.001,111.32\n0.001,0,110.57\n"));
    user.solve();
    CellTable points = user.table(Views.POINTS);
    int row = user.outcome().result().coordinates().labels().indexOf("target");
    assertEquals(0, Double.parseDouble(Widgets.cell(points, row, "Latitude")), 1e-6);
    assertEquals(3, user.scene().floor().orElseThrow().pins().size());
  }

  private void solvesTriangle(String name, byte[] content) throws IOException {
    user.open(Files.write(folder.resolve(name), content));
    assertEquals("", user.document().failure());
    user.solve();
    assertEquals(5, user.outcome().result().coordinates().distance(0, 2), 1e-6);
  }
}
