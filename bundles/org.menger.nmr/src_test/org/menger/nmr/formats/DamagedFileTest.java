package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.nmr.assign.Alternatives;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.match.Reading;
import org.menger.nmr.model.Topology;

/** A damaged file is read and built, or refused by name. Nothing else may happen. */
class DamagedFileTest {
  private static final int ROUNDS = Integer.getInteger("menger.rounds", 150);
  private static final List<String> WORDS =
      List.of(
          ". ? 0 -1 99999999999 1e308 NaN ( ) { \" ' ; # * % : - OR or not loop_ stop_ save_ _x PRO ZN ACE NH2 DA PL SG N C H HBx Q -N -CA -C +OXT cyclic break true \n"
              .split(" "));
  private static final Pattern WORD = Pattern.compile("[^\\s()]+");

  private static String sample(String format) {
    return switch (format) {
      case "nef" -> Samples.NEF;
      case "star" -> Samples.STAR;
      case "cyana" -> Samples.CYANA;
      case "xplor" -> Samples.XPLOR;
      case "seq" -> Samples.SEQ + "link SG 4 SG 9\n";
      case "fasta" -> Samples.FASTA;
      case "component" -> Samples.ligand(1);
      case "prot" -> SpectraSamples.PROT;
      case "peaks" -> SpectraSamples.PEAKS;
      case "resonances" -> SpectraSamples.RESONANCES;
      case "sparky" -> SpectraSamples.SPARKY;
      case "spectra" -> SpectraSamples.STAR;
      case "4D" -> SpectraSamples.NEF;
      case "tensors" ->
          SpectraSamples.couplings(
              Samples.xplorCoupling(99, "$1 N", "$1 HN", 0).replace("0.0", "$3"));
      case "talos" -> SpectraSamples.TALOS;
      case "amber" -> SpectraSamples.AMBER;
      case "rosetta" -> SpectraSamples.ROSETTA;
      case "couplings" -> SpectraSamples.couplings("$1 $2 N $1 $2 H $3 0.5 1.0 1\n");
      default ->
          Samples.structure(
              "A 1 MET N CA C 1HB", "A 2 GLY N CA C", "A 3 LEU N CA C QD1", "B 1 G C2' O2'");
    };
  }

  private static String damage(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    List<MatchResult> words = WORD.matcher(text).results().toList();
    if (words.isEmpty()) {
      return text;
    }
    MatchResult word = words.get(random.nextInt(words.size()));
    String before = text.substring(0, word.start());
    String after = text.substring(word.end());
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at);
      case 1 ->
          text.substring(0, at)
              + (char) random.nextInt(256)
              + text.substring(Math.min(text.length(), at + 1));
      case 2 -> before + " ".repeat(word.group().length()) + after;
      case 3, 4 -> before + words.get(random.nextInt(words.size())).group() + after;
      default -> before + WORDS.get(random.nextInt(WORDS.size())) + after;
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nef",
        "star",
        "cyana",
        "xplor",
        "seq",
        "fasta",
        "pdb",
        "prot",
        "peaks",
        "resonances",
        "sparky",
        "spectra",
        "4D",
        "tensors",
        "talos",
        "amber",
        "rosetta",
        "couplings",
        "component"
      })
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void isReadOrRefusedByName(String format) {
    Random random = new Random(format.hashCode());
    int built = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(sample(format), random);
      if (isBuilt(format, round % 3 == 0 ? damage(text, random) : text)) {
        built++;
      }
    }
    assertTrue(built > 0 && built < ROUNDS, built + " were built");
  }

  private static boolean isBuilt(String format, String text) {
    String[] files =
        switch (format) {
          case "nef", "star" -> new String[] {"file 1", text};
          case "component" ->
              new String[] {
                "file 1",
                Samples.SEQ + "PL\nLIG 20\nlink NZ 6 C1 20\n",
                "file 2",
                Samples.CYANA,
                "file 3",
                text
              };
          case "prot", "resonances" ->
              new String[] {"file 1", Samples.SEQ, "file 2", text, "file 3", SpectraSamples.PEAKS};
          case "peaks", "sparky" ->
              new String[] {"file 1", Samples.SEQ, "file 2", SpectraSamples.PROT, "file 3", text};
          case "cyana",
              "xplor",
              "spectra",
              "4D",
              "tensors",
              "talos",
              "amber",
              "rosetta",
              "couplings" ->
              new String[] {"file 1", Samples.FASTA, "file 2", text};
          default -> new String[] {"file 1", text, "file 2", Samples.CYANA};
        };
    try {
      Reading read = Reading.of(files);
      Topology topology = read.topology();
      read.matched().spectra().ifPresent(spectra -> new Alternatives(topology, spectra));
      CovalentGeometry.of(topology);
      Torsions.of(topology);
      return true;
    } catch (InvalidInputException refusal) {
      assertTrue(
          refusal.getMessage().matches("(?s)(file [123]|No file has a sequence).*"),
          refusal.getMessage());
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(crash + " on " + text.replace('\n', '|'), crash);
    }
  }
}
