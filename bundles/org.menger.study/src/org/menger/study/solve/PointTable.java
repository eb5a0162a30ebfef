package org.menger.study.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.menger.api.ErrorBars;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.site.DeviceLabels;

/** The answer as CSV, with one row for each point. */
final class PointTable {
  private PointTable() {}

  static void write(SolveOutcome outcome, Writer out) throws IOException {
    Result result = outcome.result();
    DeviceLabels devices = new DeviceLabels(result.problem());
    List<CsvOutput.Extra> extras = new ArrayList<>();
    if (!result.problem().tracks().isEmpty()) {
      extras.add(new CsvOutput.Extra("time", point -> timeCell(devices.time(point))));
    }
    outcome
        .dataset()
        .map()
        .ifPresent(
            map ->
                addPlaces(
                    extras, map.places(result.coordinates()), outcome.dataset().located(result)));
    extras.add(
        new CsvOutput.Extra("component", point -> Integer.toString(result.component(point) + 1)));
    if (result.options().uncertainty()) {
      addErrorBars(extras, result.errorBars(), result.coordinates().dimension());
      if (result.isAnchored() && result.coordinates().dimension() == 3) {
        extras.add(
            new CsvOutput.Extra(
                "sigma_horizontal",
                point ->
                    cell(
                        result.errorBars(),
                        bars ->
                            Math.sqrt(
                                bars.covariance(point, 0, 0) + bars.covariance(point, 1, 1)))));
        extras.add(
            new CsvOutput.Extra(
                "sigma_vertical",
                point ->
                    cell(result.errorBars(), bars -> Math.sqrt(bars.covariance(point, 2, 2)))));
      }
    }
    CsvOutput.positions(result.coordinates(), devices::name, extras, out);
  }

  /** A time was checked when it was read, so a sign before it begins no formula. */
  private static String timeCell(String time) {
    return time.indexOf(',') < 0 ? time : '"' + time + '"';
  }

  private static void addPlaces(
      List<CsvOutput.Extra> extras, Coordinates places, IntPredicate located) {
    List<String> names = List.of("lat", "lon", "height");
    for (String name : names) {
      int axis = names.indexOf(name);
      extras.add(
          new CsvOutput.Extra(
              name,
              point ->
                  axis < places.dimension() && located.test(point)
                      ? CsvOutput.number(places.get(point, axis))
                      : ""));
    }
  }

  private static void addErrorBars(
      List<CsvOutput.Extra> extras, Optional<ErrorBars> bars, int dimension) {
    extras.add(new CsvOutput.Extra("sigma", point -> cell(bars, known -> known.sigma(point))));
    List<String> axes = CsvOutput.axisNames(dimension);
    for (int entry = 0; entry < dimension * dimension && dimension <= 3; entry++) {
      int row = entry / dimension;
      int column = entry % dimension;
      if (row <= column) {
        extras.add(
            new CsvOutput.Extra(
                "cov_" + axes.get(row) + axes.get(column),
                point -> cell(bars, known -> known.covariance(point, row, column))));
      }
    }
  }

  private static String cell(Optional<ErrorBars> bars, ToDoubleFunction<ErrorBars> figure) {
    return bars.map(known -> CsvOutput.number(figure.applyAsDouble(known))).orElse("");
  }
}
