package org.menger.study.project;

import org.menger.io.internal.formats.CsvOutput;
import org.menger.study.solve.Sweep;
import org.menger.text.TextFormat;

/** The values of sweeps as CSV, with a row for each solve or fold. */
public final class SweepTable {
  private static final String HEADER =
      "sweep,variable,value,method,rmsd,unit,stress,tm_score,seconds,finished,setup\n";

  private SweepTable() {}

  /** Returns the table, whose cells are empty where a figure does not apply. */
  public static String of(Ledger<Sweep> sweeps) {
    StringBuilder table = new StringBuilder(HEADER);
    for (Ledger.Entry<Sweep> entry : sweeps.entries()) {
      Sweep sweep = entry.value();
      for (Sweep.Sample sample : sweep.samples()) {
        table
            .append(
                String.join(
                    ",",
                    Integer.toString(entry.number()),
                    TextFormat.name(sweep.variable()),
                    number(sample.value()),
                    TextFormat.name(sample.method()),
                    number(sample.rmsd()),
                    CsvOutput.cell(sweep.unit()),
                    number(sample.stress()),
                    number(sample.tmScore()),
                    number(sample.seconds()),
                    Boolean.toString(sweep.finished()),
                    CsvOutput.cell(sweep.setup())))
            .append('\n');
      }
    }
    return table.toString();
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : CsvOutput.number(value);
  }
}
