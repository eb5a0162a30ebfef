package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.cli.terminal.Terminal;

class FigureCommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void aCartoonIsTheSameFigureAsPngAndAsSvg() throws IOException {
    Files.writeString(
        folder.resolve("a.tbl"),
        "assign (segid A and resid 1 and name CA) (segid A and resid 2 and name CA) 3.8 0.5 0.5\n");
    assertEquals(
        0,
        run(
            "validate %1hpv.pdb @a.tbl --figure molecule @a.png --figure molecule @a.svg --plot-size 500x400 --plot-background transparent"
                + " --plot-hide title,B:,A:500 --plot-colour secondary-structure --plot-turn 90"),
        said.toString());
    assertTrue(said.toString().contains("a.png has no residue A:500."), said.toString());
    BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
    String svg = Files.readString(folder.resolve("a.svg"));
    assertTrue(svg.contains(">strand<") && !svg.contains("One model"));
    byte[] embedded = Base64.getDecoder().decode(svg.split("base64,")[1].split("\"")[0]);
    BufferedImage body = ImageIO.read(new ByteArrayInputStream(embedded));
    int[] solid =
        IntStream.range(0, body.getWidth() * body.getHeight())
            .filter(at -> body.getRGB(at % body.getWidth(), at / body.getWidth()) >>> 24 == 255)
            .toArray();
    assertTrue(solid.length > 5000);
    for (int at : solid) {
      assertEquals(
          body.getRGB(at % body.getWidth(), at / body.getWidth()),
          png.getRGB(at % body.getWidth(), at / body.getWidth()));
    }
    assertEquals(List.of(500, 400, 0), List.of(png.getWidth(), png.getHeight(), png.getRGB(0, 0)));
  }

  @ParameterizedTest
  @CsvSource({
    "--plot @a.jpg, .svg or .png",
    "--figure ramachandran @a.png, 'map, shepard'",
    "--plot @a.png --figure map @a.png, named twice",
    "--plot @a.png --plot-size big, is no size",
    "--plot @a.png --plot-hide legend, --plot-hide",
    "--plot @a.png --plot-turn NaN, angles"
  })
  void whatCannotBeDrawnIsRefusedBeforeTheWork(String flags, String cause) {
    assertEquals(2, run("solve %hall-ranges.csv -o @out.csv " + flags));
    assertTrue(said.toString().contains(cause), said.toString());
    assertFalse(Files.exists(folder.resolve("out.csv")));
  }

  @Test
  void anEnsemblesPlotIsSvgUnderAnyOtherName() throws IOException {
    Files.writeString(
        folder.resolve("a.tbl"),
        "assign (segid A and resid 1 and name CA) (segid A and resid 2 and name CA) 3.8 0.5 0.5\n");
    assertEquals(0, run("validate %1hpv.pdb @a.tbl --plot @figure"), said.toString());
    assertTrue(Files.readString(folder.resolve("figure")).startsWith("<svg"));
  }

  private int run(String command) {
    PrintWriter out = new PrintWriter(said);
    Stream<String> words =
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.matches("[%@].*")
                        ? (word.startsWith("%") ? EXAMPLES : folder)
                            .resolve(word.substring(1))
                            .toString()
                        : word);
    return Main.run(
        new Terminal(InputStream.nullInputStream(), out, out, false), words.toArray(String[]::new));
  }
}
