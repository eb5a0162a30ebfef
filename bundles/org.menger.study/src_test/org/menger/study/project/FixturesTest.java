package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.menger.study.job.Outcome;
import org.menger.study.job.Reports;

/**
 * Projects as the releases saved them, which must never be changed. Beside some is their run's
 * report as that release gave it, without its sentences and with two items of each list.
 */
class FixturesTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("menger.root"), "bundles/org.menger.study/src_test/fixtures");

  @TempDir Path folder;

  static List<Path> projects() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES)) {
      return files.filter(ProjectFile::isProject).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("projects")
  void eachOpensWithItsFiguresAndCanBeSavedAgain(Path file) throws IOException {
    Project project = ProjectFile.read(file);
    project.job().read(Optional.empty());
    String report = Reports.json(project.history().get(0));
    Path released = Path.of(file.toString().replaceFirst("menger$", "json"));
    if (Files.exists(released)) {
      assertHolds(
          "$", JsonParser.parseString(Files.readString(released)), JsonParser.parseString(report));
    }
    ProjectFile.write(project, folder.resolve("a.menger"));
    assertEquals(
        report, Reports.json(ProjectFile.read(folder.resolve("a.menger")).history().get(0)));
  }

  @Test
  void formatFourKeepsNamesMarksAndSweeps() {
    Project project = ProjectFile.read(FIXTURES.resolve("format-4-arrivals.menger"));
    Ledger.Entry<Outcome> run = project.runs().entries().get(0);
    assertEquals(
        List.of("First", true, 2),
        List.of(run.name(), run.kept(), project.sweeps().values().size()));
    assertTrue(project.job().command().toString().contains("--values arrival"));
  }

  private static void assertHolds(String path, JsonElement old, JsonElement now) {
    assertNotNull(now, path);
    if (old.isJsonObject()) {
      old.getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> assertHolds(path + "." + key, value, now.getAsJsonObject().get(key)));
    } else if (old.isJsonArray()) {
      for (int at = 0; at < old.getAsJsonArray().size(); at++) {
        assertHolds(
            path + "[" + at + "]", old.getAsJsonArray().get(at), now.getAsJsonArray().get(at));
      }
    } else if (old.isJsonPrimitive() && old.getAsJsonPrimitive().isNumber()) {
      assertEquals(
          old.getAsDouble(), now.getAsDouble(), 1e-6 * (1 + Math.abs(old.getAsDouble())), path);
    } else {
      assertEquals(old, now, path);
    }
  }
}
