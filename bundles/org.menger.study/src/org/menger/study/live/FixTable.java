package org.menger.study.live;

import java.util.List;
import java.util.Optional;
import org.menger.api.LiveFix;
import org.menger.core.Coordinates;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.site.EarthMap;
import org.menger.text.TextFormat;

/** Fixes as rows of CSV, under the names that a solve gives its columns. */
record FixTable(int dimension, Optional<EarthMap> map) {
  String header() {
    return "id,time,"
        + String.join(",", CsvOutput.axisNames(dimension))
        + (map.isPresent() ? ",lat,lon,height" : "")
        + ",speed,sigma"
        + (dimension == 3 ? ",sigma_horizontal,sigma_vertical" : "")
        + ",status\n";
  }

  /** A time was checked when it was read, so a sign before it begins no formula. */
  String row(LiveFix fix) {
    StringBuilder row = new StringBuilder(CsvOutput.cell(fix.tag())).append(',');
    row.append(fix.label().indexOf(',') < 0 ? fix.label() : '"' + fix.label() + '"');
    append(row, fix.position());
    map.ifPresent(
        earth ->
            append(
                    row,
                    earth
                        .places(new Coordinates(List.of(fix.tag()), dimension, fix.position()))
                        .toArray())
                .append(dimension == 3 ? "" : ","));
    append(row, fix.speed(), fix.sigma());
    if (dimension == 3) {
      append(
          row,
          Math.sqrt(fix.covariance(0, 0) + fix.covariance(1, 1)),
          Math.sqrt(fix.covariance(2, 2)));
    }
    return row.append(',').append(TextFormat.name(fix.status())).append('\n').toString();
  }

  private static StringBuilder append(StringBuilder row, double... numbers) {
    for (double number : numbers) {
      row.append(',').append(CsvOutput.number(number));
    }
    return row;
  }
}
