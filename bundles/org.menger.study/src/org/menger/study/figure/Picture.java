package org.menger.study.figure;

import java.util.List;

/** A figure, described once and painted on any medium at any size. */
@FunctionalInterface
public interface Picture {
  /** What a picture may be drawn without. */
  enum Part {
    TITLE,
    KEY,
    /** The axes of a map, or the scale bar of a body. */
    SCALE,
    SELECTION
  }

  /** Paints it on blank paper. */
  void paint(Medium medium, Box area);

  /** Returns the height that suits it at a width. */
  default double height(double width) {
    return 0.7 * width;
  }

  /** Returns pictures side by side. */
  static Picture beside(List<? extends Picture> pictures) {
    return new Picture() {
      @Override
      public void paint(Medium medium, Box area) {
        double each = area.width() / pictures.size();
        for (int at = 0; at < pictures.size(); at++) {
          pictures
              .get(at)
              .paint(medium, new Box(area.left() + at * each, area.top(), each, area.height()));
        }
      }

      @Override
      public double height(double width) {
        return pictures.get(0).height(width / pictures.size());
      }
    };
  }
}
