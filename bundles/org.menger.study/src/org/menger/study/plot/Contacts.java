package org.menger.study.plot;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.menger.study.figure.Cells;
import org.menger.study.figure.ColourScale;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Tones;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;

/**
 * A contact map. Above its diagonal are the distances between residues, and below it the restraints
 * or measured pairs that join them.
 *
 * @param broken the cells that have a violated restraint
 * @param most the number of pairs in a cell that has the full colour
 */
public record Contacts(Portrait portrait, Cells cells, BitSet broken, double most)
    implements HeatMap.Content {
  /** In ångströms, the distances of central atoms that have the full colour and none. */
  private static final double NEAR = 4;

  private static final double FAR = 12;

  /** Returns the map, in which a restraint that is broken by more than some ångströms is marked. */
  public static HeatMap of(Portrait portrait, double least) {
    Conformations molecule = portrait.molecule();
    Cells cells = Cells.empty(molecule.polymer().size());
    BitSet broken = new BitSet();

    cells.filled((row, column) -> row < column ? molecule.distance(row, column) : Double.NaN);
    double[] values = cells.values();
    for (Portrait.Contact contact : portrait.contacts()) {
      int first = Math.min(contact.one(), contact.other());
      int row = cells.cellOf(Math.max(contact.one(), contact.other()));
      if (first >= 0 && cells.cellOf(first) != row) {
        int at = row * cells.size() + cells.cellOf(first);
        values[at] = Double.isNaN(values[at]) ? 1 : values[at] + 1;
        broken.set(at, broken.get(at) || contact.violation() > least);
      }
    }
    IntStream below =
        IntStream.range(0, values.length).filter(at -> at / cells.size() > at % cells.size());
    return new HeatMap(
        new Contacts(
            portrait,
            cells,
            broken,
            Palette.scaleEnd(below.mapToDouble(at -> values[at]).toArray())),
        List.of());
  }

  @Override
  public int colour(int cellRow, int cellColumn, Tones tones) {
    double value = cells.get(cellRow, cellColumn);
    if (cellRow < cellColumn) {
      return nearness((value - NEAR) / (FAR - NEAR), tones);
    }
    return broken.get(cellRow * cells.size() + cellColumn)
        ? Palette.VERMILION
        : number(value / most, tones);
  }

  private static int nearness(double share, Tones tones) {
    return tones.tint(tones.accent(), Math.max(0, Math.min(1, 1 - share)));
  }

  private static int number(double share, Tones tones) {
    return tones.tint(Palette.GREEN, Math.min(1, 0.45 + 0.55 * share));
  }

  @Override
  public Legend legend(Tones tones) {
    Legend legend = new Legend(" Å");
    legend
        .scales()
        .add(ColourScale.of("Distance", NEAR, FAR, " Å", share -> nearness(share, tones)));
    if (most > 1) {
      legend
          .scales()
          .add(ColourScale.of(portrait.contactName(), 1, most, "", share -> number(share, tones)));
    }
    legend.explain(
        most <= 1,
        Legend.Symbol.SQUARE,
        number(1, tones),
        portrait.contactName().toLowerCase(Locale.ROOT));
    legend.explain(!broken.isEmpty(), Legend.Symbol.SQUARE, Palette.VERMILION, "violated");
    return legend;
  }

  @Override
  public boolean isNamed(int row, int every) {
    return portrait.polymer().beginsChain(row)
        || portrait.polymer().residue(row).number() % every == 0;
  }

  @Override
  public String name(int row) {
    return portrait.polymer().number(row);
  }

  @Override
  public String label(int row) {
    return portrait.molecule().label(row);
  }

  @Override
  public int rowOf(String label) {
    return portrait.polymer().find(label);
  }

  @Override
  public String describe(int row, int column, double value) {
    double count =
        cells.get(cells.cellOf(Math.max(row, column)), cells.cellOf(Math.min(row, column)));
    return portrait.polymer().title(row)
        + " to "
        + portrait.polymer().title(column)
        + ": "
        + TextFormat.figure(portrait.molecule().distance(row, column))
        + " Å apart, with "
        + (Double.isNaN(count) ? 0 : (long) count)
        + " measured between them";
  }
}
