package org.menger.ui.views.molecule;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.study.figure.Cells;
import org.menger.study.figure.Palette;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.widgets.ColourScale;
import org.menger.ui.widgets.HeatMap;
import org.menger.ui.widgets.Theme;

/**
 * A contact map. Above its diagonal are the distances between residues, and below it the restraints
 * or measured pairs that join them.
 *
 * @param broken the cells that have a violated restraint
 * @param most the number of pairs in a cell that has the full colour
 */
record Contacts(Portrait portrait, Cells cells, BitSet broken, double most)
    implements HeatMap.Content {
  /** In ångströms, the distances of central atoms that have the full colour and none. */
  private static final double NEAR = 4;

  private static final double FAR = 12;

  static Contacts of(Portrait portrait) {
    Conformations molecule = portrait.molecule();
    Cells cells = Cells.empty(molecule.polymer().size());
    BitSet broken = new BitSet();
    double least = Preferences.violation();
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
    return new Contacts(
        portrait, cells, broken, Palette.scaleEnd(below.mapToDouble(at -> values[at]).toArray()));
  }

  @Override
  public int colour(int cellRow, int cellColumn, Theme theme) {
    double value = cells.get(cellRow, cellColumn);
    if (cellRow < cellColumn) {
      return nearness((value - NEAR) / (FAR - NEAR), theme);
    }
    return broken.get(cellRow * cells.size() + cellColumn)
        ? Palette.VERMILION
        : number(value / most, theme);
  }

  private static int nearness(double share, Theme theme) {
    return theme.tint(theme.accent(), Math.max(0, Math.min(1, 1 - share)));
  }

  private static int number(double share, Theme theme) {
    return theme.tint(Palette.GREEN, Math.min(1, 0.45 + 0.55 * share));
  }

  @Override
  public List<ColourScale> scales(Theme theme) {
    String distance = Messages.get("Contacts.distance");
    return List.of(
            ColourScale.of(distance, NEAR, FAR, " Å", share -> nearness(share, theme)),
            ColourScale.of(portrait.contactName(), 1, most, "", share -> number(share, theme)),
            new ColourScale(Messages.get("Contacts.violated"), "", "", List.of(Palette.VERMILION)))
        .subList(0, broken.isEmpty() ? 2 : 3);
  }

  @Override
  public String name(int row) {
    return portrait.polymer().residue(row).label();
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
    return Messages.get(
        "Contacts.apartWithMeasured",
        portrait.polymer().title(row),
        portrait.polymer().title(column),
        TextFormat.figure(portrait.molecule().distance(row, column)),
        Double.isNaN(count) ? 0 : (long) count);
  }
}
