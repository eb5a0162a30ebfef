package org.menger.study.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.InvalidInputException;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Files are read back with Java's own decoders, which share nothing with our encoders. */
class MediaTest {
  private static final Set<Picture.Part> ALL = EnumSet.allOf(Picture.Part.class);

  private static Plate plate(String size, int dots, Paper paper) {
    return Plate.of(size, dots > 0 ? OptionalInt.of(dots) : OptionalInt.empty(), paper, ALL);
  }

  private static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({
    "2x1in, 600, 1200, 600",
    "'5,08 × 2.54 CM', 0, 600, 300",
    "127mm, 100, 500, 350",
    "801x333, 0, 801, 333",
    "1601x1203px, 0, 1601, 1203",
    "1000, 144, 1000, 700"
  })
  void aPngHasTheSizeThatIsAskedFor(String size, int dots, int columns, int rows)
      throws IOException {
    BufferedImage image = read(plate(size, dots, Paper.DARK).png(Diagram.EMPTY));
    assertEquals(List.of(columns, rows), List.of(image.getWidth(), image.getHeight()));
    assertEquals(0xFF1E1F22, image.getRGB(columns - 1, rows - 1));
  }

  @Test
  void bothFormatsStateTheSizeInPrint() throws Exception {
    Plate plate = plate("100x50mm", 254, Paper.WHITE);
    byte[] png = plate.png(Diagram.EMPTY);
    assertEquals(
        10_000,
        ByteBuffer.wrap(png)
            .getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4));
    assertEquals(
        "100.0mm", parse(plate.svg(Diagram.EMPTY)).getDocumentElement().getAttribute("width"));
  }

  @ParameterizedTest
  @CsvSource({
    "wide, 0, is no size",
    "-5mm, 0, is no size",
    "10mm, 0, too small",
    "0x0, 0, too small",
    "100x0mm, 0, too small",
    "20000x20000, 0, more than",
    "85mm, 5, resolution"
  })
  void aPlateThatCannotBeDrawnIsRefused(String size, int dots, String cause) {
    String refusal =
        assertThrows(
                InvalidInputException.class,
                () -> plate(size, dots, Paper.WHITE).png(Diagram.EMPTY))
            .getMessage();
    assertTrue(refusal.contains(cause), refusal);
  }

  @Test
  void shapesCoverTheirAreasOnTransparentPaper() throws IOException {
    Picture disc = (medium, area) -> medium.disc(48, 48, 20, Palette.faded(Palette.BLUE, 0.6));
    BufferedImage image = read(plate("1x1in", 384, Paper.TRANSPARENT).png(disc));
    double covered =
        Arrays.stream(image.getRGB(0, 0, 384, 384, null, 0, 384))
            .mapToDouble(pixel -> (pixel >>> 24) / 255.0)
            .sum();
    assertEquals(0.6 * Math.PI * 80 * 80, covered, 30);
  }

  @Test
  void anEllipseTurnsAnticlockwiseInBothFormats() throws Exception {
    Picture ellipse =
        (medium, area) ->
            medium.ellipse(48, 48, new Ellipse(30 * Math.sqrt(2), 5, Math.PI / 4), 0, 3);
    Plate plate = plate("1x1in", 96, Paper.WHITE);
    BufferedImage image = read(plate.png(ellipse));
    assertEquals(
        List.of(0xFF000000, 0xFFFFFFFF), List.of(image.getRGB(77, 18), image.getRGB(77, 77)));
    assertTrue(plate.svg(ellipse).contains("rotate(-45.0)"));
  }

  @Test
  void pixelsSurviveTheirWayIntoSvg() throws Exception {
    int[] colours = new Random(1).ints(96 * 96).toArray();
    Document svg =
        parse(
            plate("1x1in", 192, Paper.WHITE)
                .svg((medium, area) -> medium.pixels(colours, 96, area)));
    String link = ((Element) svg.getElementsByTagName("image").item(0)).getAttribute("xlink:href");
    BufferedImage image = read(Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1)));
    assertArrayEquals(
        colours,
        IntStream.range(0, colours.length)
            .map(at -> image.getRGB(at % 96 * 2 + 1, at / 96 * 2) ^ 0xFF000000)
            .toArray());
  }

  @Test
  void aDiagramsPointsLieAtTheirNumbersAndItsWordsStayText() throws Exception {
    Curve curve =
        Curve.of(
                "<b>#'&",
                Palette.GREEN,
                Stroke.NONE,
                new double[] {0, 40, Double.NaN, 100},
                new double[] {1, 2, 9, 3})
            .dotted(3);
    Diagram diagram = Diagram.of("across", "upwards", true, curve);
    Plate plate = plate("6x4in", 96, Paper.WHITE);
    Document svg = parse(plate.svg(diagram));
    assertTrue(svg.getDocumentElement().getTextContent().contains("<b>#'&"));
    assertEquals(4, svg.getElementsByTagName("circle").getLength());
    Element dot = (Element) svg.getElementsByTagName("circle").item(1);
    assertTrue(
        plate.svg(diagram).matches("(?s).*<text x=\"" + dot.getAttribute("cx") + "\"[^>]*>40<.*"));
    int x = (int) Double.parseDouble(dot.getAttribute("cx"));
    assertEquals(
        0xFF000000 | Palette.GREEN,
        read(plate.png(diagram)).getRGB(x, (int) Double.parseDouble(dot.getAttribute("cy"))));
  }
}
