package org.menger.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, among the bundles and among the packages of each. */
class ArchitectureTest {
  private static final List<SourceFile> SOURCES = SourceFile.all();

  /** These call their bundle's internals, which in turn use the public types beside them. */
  private static final Set<String> FACADES =
      Set.of("org.menger.api.Menger", "org.menger.io.Tables", "org.menger.nmr.Nmr");

  private static final String STUDY = "org.menger.study.";

  /** A solve and a fold know nothing of each other, nor projects of the paper's tables. */
  private static final List<String> STUDY_LAYERS =
      List.of(
          "json|figure|source",
          "molecule|options|site",
          "job",
          "solve|fold|live",
          "scene",
          "render",
          "plot",
          "project|paper");

  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z]");

  private static final String FILES = "|java.n?io.*";

  /** All that each bundle may use besides itself: our bundles, libraries, files and the network. */
  private static final Map<String, String> ALLOWED =
      Map.ofEntries(
          Map.entry("core", "org.(ejml|hipparchus).*|java.io.Serializable"),
          Map.entry("embed", "core|org.ejml.*"),
          Map.entry("lapack", "core|org.(ejml|bytedeco).*"),
          Map.entry("refine", "core|org.(ejml|hipparchus).*"),
          Map.entry("sparse", "core|refine|org.ejml.*"),
          Map.entry("analysis", "core|refine|org.(ejml|hipparchus).*"),
          Map.entry("api", "core|embed|lapack|refine|sparse|analysis|org.ejml.*"),
          Map.entry(
              "io", "core|org.(dhatim|apache.commons.compress).*|net.sf.geographiclib.*" + FILES),
          Map.entry("pdb", "core|api|io|org.biojava.*" + FILES),
          Map.entry("nmr", "core|refine|sparse|api|io|pdb|org.ejml.*" + FILES),
          Map.entry(
              "study",
              "core|refine|api|io|pdb|nmr|org.ejml.*|com.google.gson.*|java.awt.*" + FILES),
          Map.entry("cli", "core|api|io|pdb|nmr|study|picocli.*|java.net.URI" + FILES),
          Map.entry("ui", "core|api|io|pdb|nmr|study|org.(eclipse|osgi|commonmark).*" + FILES),
          Map.entry("app", "ui|org.eclipse.*|java.nio.*"),
          Map.entry("ide", "ui|org.eclipse.*" + FILES),
          Map.entry("host", "org.(eclipse|osgi).*" + FILES),
          Map.entry("ui.tests", "core|api|io|pdb|nmr|study|ui|org.(eclipse|junit).*" + FILES));

  @Test
  void aBundleUsesOnlyWhatLiesBeforeIt() {
    Map<String, String> bundleOf =
        SOURCES.stream()
            .collect(Collectors.toMap(SourceFile::home, SourceFile::bundle, (one, same) -> one));
    assertEquals(ALLOWED.keySet(), Set.copyOf(bundleOf.values()));
    assertEquals(
        List.of(),
        forbidden(
            (file, used) -> {
              String owner = bundleOf.getOrDefault(SourceFile.packageOf(used), used);
              return !owner.equals(file.bundle())
                  && !owner.matches(
                      "java\\.(lang|util|math|time|text)\\..*|" + ALLOWED.get(file.bundle()));
            }));
  }

  @Test
  void theFrontEndsUseNoInternals() {
    assertEquals(
        List.of(),
        forbidden(
            (file, used) ->
                Set.of("cli", "ui", "app", "ide").contains(file.bundle())
                    && (used.contains(".internal.") || used.matches("org.menger.nmr.[a-z].*"))));
  }

  @Test
  void onlyProjectsAndTheBenchmarkReachIntoAResult() {
    assertEquals(
        List.of(),
        forbidden(
            (file, used) ->
                used.startsWith("org.menger.api.internal.")
                    && !file.bundle().equals("api")
                    && !file.home().equals("org.menger.study.project")
                    && !(file.home().equals("org.menger.study.paper")
                        && used.endsWith(".Solution"))));
  }

  @Test
  void thePackagesOfStudyUseOnlyThoseOfEarlierLayers() {
    ToIntFunction<String> layer =
        home ->
            IntStream.range(0, STUDY_LAYERS.size())
                .filter(at -> home.matches(STUDY + "(" + STUDY_LAYERS.get(at) + ")"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(home + " is in no layer."));
    assertEquals(
        List.of(),
        forbidden(
            (file, used) ->
                file.bundle().equals("study")
                    && used.startsWith(STUDY)
                    && !SourceFile.packageOf(used).equals(file.home())
                    && layer.applyAsInt(SourceFile.packageOf(used))
                        >= layer.applyAsInt(file.home())));
  }

  @Test
  void noSentenceOfTheLibraryNamesAFlag() {
    assertEquals(
        List.of(),
        SOURCES.stream()
            .filter(file -> !file.bundle().matches("study|cli|ui|ui.tests|app|ide|host"))
            .flatMap(
                file ->
                    file.texts().stream()
                        .filter(FLAG.asPredicate())
                        .filter(text -> !file.home().equals("org.menger.option"))
                        .map(text -> file.fullName() + " says " + text))
            .toList());
  }

  @Test
  void noPackageLeadsBackToItself() {
    Map<String, Set<String>> uses = new HashMap<>();
    for (SourceFile file : SOURCES) {
      if (!FACADES.contains(file.fullName())) {
        file.uses()
            .forEach(
                used ->
                    uses.computeIfAbsent(file.home(), home -> new HashSet<>())
                        .add(SourceFile.packageOf(used)));
      }
    }
    assertEquals(
        List.of(),
        forbidden(
            (file, used) ->
                !FACADES.contains(file.fullName())
                    && !SourceFile.packageOf(used).equals(file.home())
                    && leadsTo(SourceFile.packageOf(used), file.home(), uses, new HashSet<>())));
  }

  @Test
  void eachPackageSaysWhatItIsFor() {
    Set<String> silent = new TreeSet<>();
    SOURCES.stream()
        .filter(file -> !file.bundle().equals("ui.tests"))
        .forEach(file -> silent.add(file.home()));
    SOURCES.stream()
        .filter(file -> file.name().equals("package-info"))
        .forEach(file -> silent.remove(file.home()));
    assertEquals(Set.of(), silent);
  }

  private static List<String> forbidden(BiPredicate<SourceFile, String> rule) {
    return SOURCES.stream()
        .flatMap(
            file ->
                file.uses().stream()
                    .filter(used -> rule.test(file, used))
                    .sorted()
                    .map(used -> file.fullName() + " uses " + used))
        .toList();
  }

  private static boolean leadsTo(
      String from, String goal, Map<String, Set<String>> uses, Set<String> seen) {
    return from.equals(goal)
        || seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> leadsTo(next, goal, uses, seen));
  }

  @Test
  void onlyFivePackagesArePromised() throws IOException {
    List<String> promised = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SourceFile.BUNDLES, 3)) {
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
        List.of(
            "org.menger.api",
            "org.menger.core",
            "org.menger.io",
            "org.menger.nmr",
            "org.menger.structure"),
        promised);
  }
}
