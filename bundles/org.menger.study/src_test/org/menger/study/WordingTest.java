package org.menger.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.menger.core.InvalidInputException;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.nmr.RestraintOptions;
import org.menger.study.options.Wording;

class WordingTest {
  @Test
  void eachFrontEndNamesTheOptionsInItsOwnWay() {
    expect("--offset common", "Offset: common", Setting.of("offset", OffsetModel.COMMON));
    expect("--radio-range", "Radio range", Setting.of("radioRange"));
    expect("--time 'wall clock'", "Time column: wall clock", new Setting("time", "wall clock"));
    expect("--anchors", "Anchors", Setting.of("anchors"));
    expect("without --ordinal", "Only the order counts: off", Setting.of("ordinal", false));
    expect("--no-refine", "Refine: off", Setting.of("refine", false));
    expect("without --time-limit", "Time limit: none", new Setting("timeLimit", "none"));
    expect(
        "--fit-scale without --no-refine",
        "Fit a scale: on, Refine: on",
        Setting.of("fitScale", true),
        Setting.of("refine", true));
  }

  @Test
  void programsCanApplySettings() {
    Options options = Options.defaults();
    assertEquals(options.withOffset(OffsetModel.EACH), options.with(new Setting("offset", "each")));
    assertEquals(
        options,
        options.withTimeLimit(Duration.ofSeconds(1)).with(new Setting("timeLimit", "none")));
    assertEquals(
        List.of("A:1:SG-A:9:SG", "A:3:SG-A:7:SG"),
        RestraintOptions.defaults()
            .withLinks(List.of("A:1:SG-A:9:SG"))
            .with(new Setting("link", "A:3:SG-A:7:SG"))
            .links());
    assertThrows(InvalidInputException.class, () -> options.with(Setting.of("dim")));
    assertThrows(InvalidInputException.class, () -> options.with(new Setting("keep", "3")));
  }

  private static void expect(String flags, String labels, Setting... settings) {
    assertEquals("Do so (" + flags + ").", Remedy.of("Do so", settings).words(Wording.FLAGS::of));
    assertEquals("Do so (" + labels + ").", Remedy.of("Do so", settings).words(Wording.LABELS::of));
  }
}
