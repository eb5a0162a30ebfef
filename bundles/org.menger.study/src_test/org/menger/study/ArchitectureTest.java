package org.menger.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: each bundle may import only from those that this test allows it. */
class ArchitectureTest {
  private static final Path BUNDLES = Path.of(System.getProperty("menger.root"), "bundles");
  private static final Pattern NAME =
      Pattern.compile(
          "\\b(org\\.(?:menger|eclipse|biojava|bytedeco|dhatim)\\.\\w+|picocli|com\\.google|java\\.n?io\\.\\w+|java\\.net\\.\\w+)");

  /** A bundle, then all that it may name besides itself. Files and the network count too. */
  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "lapack, core|bytedeco.*",
    "refine, core",
    "sparse, core|refine",
    "analysis, core|refine",
    "api, core|lapack|refine|sparse|analysis",
    "io, core|dhatim.*|java.n?io.*",
    "pdb, core|io|structure|biojava.*|java.n?io.*",
    "study, core|refine|analysis|api|io|pdb|com.google|java.n?io.*",
    "cli, core|analysis|api|io|pdb|study|picocli|eclipse.equinox|java.n?io.*|java.net.URI",
    "ui, core|analysis|api|io|pdb|study|eclipse.*|java.n?io.*",
    "app, ui|eclipse.*|java.nio.*"
  })
  void aBundleUsesOnlyWhatLiesBeforeIt(String bundle, String allowed) throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(BUNDLES.resolve("org.menger." + bundle).resolve("src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        NAME.matcher(Files.readString(file))
            .results()
            .forEach(name -> used.add(name.group().replaceFirst("^org\\.(menger\\.)?", "")));
      }
    }
    assertTrue(used.remove(bundle));
    assertEquals(List.of(), used.stream().filter(name -> !name.matches(allowed)).toList());
  }

  @Test
  void onlyFourPackagesArePromised() throws IOException {
    List<String> promised = new ArrayList<>();
    try (Stream<Path> files = Files.walk(BUNDLES, 3)) {
      for (Path file :
          files.filter(path -> path.endsWith("META-INF/MANIFEST.MF")).sorted().toList()) {
        try (InputStream stream = Files.newInputStream(file)) {
          String exports =
              Objects.toString(
                  new Manifest(stream).getMainAttributes().getValue("Export-Package"), "");
          Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
              .filter(entry -> !entry.matches("|.*(x-friends|mandatory).*"))
              .forEach(entry -> promised.add(entry.split(";")[0]));
        }
      }
    }
    assertEquals(
        List.of("org.menger.api", "org.menger.core", "org.menger.io", "org.menger.structure"),
        promised);
  }
}
