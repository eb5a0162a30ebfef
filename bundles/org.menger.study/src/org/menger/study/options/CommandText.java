package org.menger.study.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.core.internal.text.TextFormat;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.Setup;

/** The command that repeats a set-up. */
public final class CommandText {
  private static final Pattern SAFE = Pattern.compile("[\\p{L}\\p{N}_./:=,+@-]+");

  private final List<String> words = new ArrayList<>();

  private CommandText() {}

  /** Returns the command as a POSIX shell takes it. */
  public static String of(Setup setup) {
    return arguments(setup).stream()
        .map(word -> SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "menger ", ""));
  }

  /** Returns the command's arguments. Flags that would restate a default are left out. */
  public static List<String> arguments(Setup setup) {
    CommandText text = new CommandText();
    if (setup.origin() instanceof Origin.Measured measured) {
      text.add("solve", measured.name());
      text.reading(measured.reading());
    } else if (setup.origin() instanceof Origin.Known known) {
      text.add("reconstruct", known.name());
      text.selection(known.selection());
    } else if (setup.origin() instanceof Origin.Generated generated) {
      text.add(
          "reconstruct",
          "--generate",
          TextFormat.name(generated.generator()),
          "--points",
          Integer.toString(generated.count()));
    }
    if (setup.origin() instanceof Origin.Sampled sampled) {
      text.sampling(sampled.sampling());
    }
    text.edits(setup);
    text.options(setup.options());
    return List.copyOf(text.words);
  }

  private void reading(ReadOptions reading) {
    choice("--layout", reading.layout());
    choice("--delimiter", reading.delimiter());
    choice("--decimal", reading.decimal());
    choice("--header", reading.header());
    choice("--zeros", reading.zeros());
    reading.distanceColumn().ifPresent(column -> add("--column", column));
    when(
        !reading.columns().isEmpty(),
        "--columns",
        reading.columns().stream().map(TextFormat::name).collect(Collectors.joining(",")));
    reading.encoding().ifPresent(encoding -> add("--encoding", encoding.name()));
    reading.sheet().ifPresent(sheet -> add("--sheet", sheet));
    when(reading.skippedLines() > 0, "--skip", Integer.toString(reading.skippedLines()));
    when(reading.squared(), "--squared");
  }

  private void selection(Selection selection) {
    when(selection.model() > 1, "--model", Integer.toString(selection.model()));
    when(!selection.chains().isEmpty(), "--chains", String.join(",", selection.chains()));
    choice("--atoms", selection.atoms());
    when(!selection.hydrogens(), "--no-hydrogens");
    when(selection.hetero(), "--hetero");
  }

  private void sampling(Sampling sampling) {
    sampling.radius().ifPresent(radius -> add("--radius", TextFormat.exact(radius)));
    when(
        sampling.fraction() < 1 || sampling.radius().isEmpty(),
        "--fraction",
        TextFormat.exact(sampling.fraction()));
    add("--noise-factor", TextFormat.exact(sampling.noiseFactor()));
  }

  private void edits(Setup setup) {
    setup
        .anchors()
        .ifPresent(
            anchors -> {
              for (int anchor = 0; anchor < anchors.size(); anchor++) {
                int point = anchor;
                add(
                    "--anchor="
                        + anchors.labels().get(point)
                        + IntStream.range(0, anchors.dimension())
                            .mapToObj(axis -> TextFormat.exact(anchors.get(point, axis)))
                            .collect(Collectors.joining(",", "=", "")));
              }
            });
    setup.excluded().stream()
        .sorted(Comparator.comparing(PairName::toString))
        .forEach(pair -> add("--exclude", pair.first(), pair.second()));
  }

  private void options(Options options) {
    options.dimension().ifPresent(dimension -> add("--dim", Integer.toString(dimension)));
    choice("--method", options.method());
    when(!options.refine(), "--no-refine");
    choice("--noise", options.noise());
    when(options.robust(), "--robust");
    when(options.uncertainty(), "--uncertainty");
    options.radioRange().ifPresent(range -> add("--radio-range", TextFormat.exact(range)));
    options.frame().ifPresent(frame -> frame.labels().forEach(label -> add("--frame=" + label)));
    when(options.seed() != 0, "--seed", Long.toString(options.seed()));
    options
        .timeLimit()
        .ifPresent(limit -> add("--time-limit", TextFormat.exact(limit.toNanos() / 1e9)));
  }

  /** Each of these enums has its default first. */
  private void choice(String flag, Enum<?> value) {
    when(value.ordinal() > 0, flag, TextFormat.name(value));
  }

  private void when(boolean condition, String... more) {
    if (condition) {
      add(more);
    }
  }

  private void add(String... more) {
    words.addAll(List.of(more));
  }
}
