package org.menger.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.menger.study.figure.Box;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Paper;
import org.menger.study.figure.Tones;

/** A medium that notes where text goes, and keeps the last raster. Its letters are all 7 wide. */
final class Recorder implements Medium {
  final List<Map.Entry<String, Box>> texts = new ArrayList<>();
  final List<Integer> lines = new ArrayList<>();
  int[] raster = {};
  int columns;

  @Override
  public Tones tones() {
    return Paper.WHITE;
  }

  @Override
  public int line() {
    return 14;
  }

  @Override
  public int width(String text, Face face) {
    return 7 * text.length();
  }

  @Override
  public void text(String text, double x, double y, double share, int colour, Face face) {
    int length = width(text, face);
    if (length > 0) {
      Box box =
          face == Face.UPWARDS
              ? new Box(x, y + (share - 1) * length, 14, length).inset(3, 0, 3, 0)
              : new Box(x - share * length, y, length, 14).inset(0, 3, 0, 3);
      texts.add(Map.entry(text, box));
    }
  }

  @Override
  public void box(double left, double top, double width, double height, int colour) {}

  @Override
  public void path(int colour, double width, Dash dash, double... corners) {
    lines.add(colour);
  }

  @Override
  public void polygon(int colour, double... corners) {}

  @Override
  public void disc(double x, double y, double radius, int colour) {}

  @Override
  public void ellipse(double x, double y, Ellipse shape, int colour, double width) {}

  @Override
  public void pixels(int[] colours, int across, Box target) {
    if (colours.length > across) {
      raster = colours;
      columns = across;
    }
  }

  @Override
  public void within(Box box, Runnable painting) {
    painting.run();
  }
}
