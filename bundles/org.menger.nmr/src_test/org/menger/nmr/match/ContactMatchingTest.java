package org.menger.nmr.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.nmr.ContactAtom;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.SimulatedMaps;
import org.menger.nmr.field.ProfileTerm;
import org.menger.nmr.field.ProximityTerm;
import org.menger.nmr.formats.RestraintFile;
import org.menger.nmr.model.Profile;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Term;

class ContactMatchingTest {
  private static final String SEQUENCE = SimulatedMaps.SEQUENCE.substring(0, 30);
  private static final Source FASTA = text(">a\n" + SEQUENCE);

  private static Source text(String text) {
    return Source.of("a.txt", text.getBytes(StandardCharsets.UTF_8));
  }

  private static ResidueEvidence read(RestraintOptions options, Source... files) {
    return Matching.of(List.of(files), options)
        .toSequence(List.of(), List.of())
        .evidence()
        .orElseThrow();
  }

  private static ResidueEvidence read(Source... files) {
    return read(RestraintOptions.defaults(), files);
  }

  private static List<String> contacts(ResidueEvidence evidence) {
    Topology topology = evidence.base().topology();
    return evidence.contacts().stream()
        .map(
            own ->
                own.atoms()
                        .atoms()
                        .mapToObj(topology::atom)
                        .map(atom -> atom.residue().number() + atom.name())
                        .collect(Collectors.joining(" "))
                    + " "
                    + own.upper()
                    + " "
                    + own.chance())
        .toList();
  }

  private static void assertRefused(String words, Source... files) {
    String message = assertThrows(InvalidInputException.class, () -> read(files)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s\n3 16 0 8 0.4\n2 20 0 8 0.7\n",
        "PFRMAT RR\r\nTARGET T1\r\nMODEL 1\r\n%s\r\n2 20 0 8 0.7\r\n16 3 0 8 0.4\r\n20 2 0 8 0.7\r\nMODEL 2\r\n1 9 0 8 1\r\nEND\r\n",
        "PFRMAT RR\nRMODE 2\n2 20 0.7 0 0 0 0 0 0 0 0 0 0\n3 16 0.4 0 0 0 0 0 0 0 0 0 0\n",
        "i,j,probability\n2,20,0.7\n3,16,0.4\n5,25,0.01\n",
        "# pairs\n2\t20\t7e-1\n3\t16\t.4\n4 5 0.9",
        "2 Q 20 K 0 0.7\n3 I 16 G 0 0.4\n",
        "A2 A20 0.7\nA3 A16 0.4\n"
      })
  void everyFormOfAListGivesTheSameContacts(String list) {
    assertEquals(
        List.of("2CB 20CB 8.0 0.7", "3CB 16CA 8.0 0.4"),
        contacts(read(FASTA, text(list.formatted(SEQUENCE)))));
  }

  @Test
  void aListCountsAlongItsOwnSequence() {
    assertEquals(
        List.of("7CA 25CA 8.0 0.9"),
        contacts(
            read(
                RestraintOptions.defaults().withAtom(ContactAtom.CA),
                FASTA,
                text(SEQUENCE.substring(5) + "\n2 20 0 8 0.9\n"))));
  }

  @Test
  void crossLinksJoinAlphaCarbons() {
    String table =
        "Protein1,PepPos1,LinkPos1,Protein2,PepPos2,LinkPos2,Score\n\"sp|P1, x\",10,5,\"sp|P1, x\",18,3,55\n\"sp|P1, x\",10,5,,,,3\n";
    assertEquals(List.of("14CA 20CA 30.0 0.95"), contacts(read(FASTA, text(table))));
    assertEquals(
        List.of("3CA 20CA 24.0 0.95"),
        contacts(read(FASTA, text("AbsPos1\tAbsPos2\tLength\n3\t20\t24\n"))));
  }

  @Test
  void aClearSignalIsFollowedDeeperThanAFaintOne() {
    DoubleUnaryOperator expected =
        signal -> {
          Random random = new Random(1);
          return Vectors.sum(
              Chances.ofRanked(
                  IntStream.range(0, 4000)
                      .mapToDouble(at -> -random.nextGaussian() - (at < 100 ? signal : 0))
                      .sorted()
                      .map(score -> -score)
                      .limit(4000)
                      .toArray(),
                  100));
        };
    assertTrue(expected.applyAsDouble(8) > 1.3 * expected.applyAsDouble(1));
  }

  @Test
  void aMapIsTheSameInEveryFormAndUnit() {
    String bare = SimulatedMaps.map("CB", 30, 1);
    List<String> wanted = contacts(read(FASTA, text(bare)));
    double[] betas = SimulatedMaps.trace("CB");
    assertEquals(
        IntStream.range(0, 900)
            .filter(at -> at % 30 - at / 30 > 2 && Points.distance(betas, 3, at % 30, at / 30) < 8)
            .count(),
        wanted.size());
    Iterator<String> rows = bare.lines().iterator();
    List<String> names = IntStream.rangeClosed(1, 30).mapToObj(at -> "r" + at).toList();
    String labelled =
        ","
            + String.join(",", names)
            + names.stream()
                .map(name -> "\n" + name + "," + rows.next().replace(' ', ','))
                .collect(Collectors.joining());
    double[] values = Stream.of(bare.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    String listed =
        IntStream.range(0, 900)
            .filter(at -> at % 30 > at / 30)
            .mapToObj(at -> at / 30 + " " + at % 30 + " " + values[at] + "\n")
            .collect(Collectors.joining());
    String market =
        "%%MatrixMarket matrix array real general\n30 30\n" + bare.replaceAll("\\s+", "\n");
    String labelledOnes =
        Pattern.compile("\\d+\\.\\d+")
            .matcher(labelled)
            .replaceAll(found -> Double.parseDouble(found.group()) < 8 ? "1" : "0");
    Function<List<String>, Set<String>> pairs =
        some ->
            some.stream().map(own -> own.replaceFirst(" 8.0 .*", "")).collect(Collectors.toSet());
    for (String form : List.of(listed, "i j distance\n" + listed, market, labelledOnes)) {
      assertEquals(pairs.apply(wanted), pairs.apply(contacts(read(FASTA, text(form)))));
    }
    double[] ones = Arrays.stream(values).map(value -> value < 8 ? 1 : 0).toArray();
    for (Source form :
        List.of(
            text(labelled),
            text(SimulatedMaps.map("CB", 30, 0.1)),
            Source.of("a", SimulatedMaps.npy(values, true, "30, 30, 1")),
            Source.of("a", SimulatedMaps.npy(ones, false, "30, 30")))) {
      assertEquals(wanted, contacts(read(FASTA, form)));
    }
  }

  @Test
  void aPlainMatrixNamedDistIsLeftToBeSolved() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("dist.npy"));
      zip.write(SimulatedMaps.npy(new double[] {0, 1, 1, 0}, false, "2, 2"));
    }
    assertFalse(RestraintFile.recognizes(Source.of("a.npz", bytes.toByteArray())));
    assertTrue(RestraintFile.recognizes(Source.of("a.npz", SimulatedMaps.distogram(4))));
  }

  @Test
  void secondaryStructureComesInThreeForms() {
    String wanted = "CC" + "H".repeat(10) + "CC" + "E".repeat(16);
    String table =
        "# PSIPRED VFORMAT\n\n"
            + IntStream.range(0, 30)
                .mapToObj(
                    at ->
                        "%s %s %s 0.1 0.2 0.7\n"
                            .formatted(at + 1, SEQUENCE.charAt(at), wanted.charAt(at)))
                .collect(Collectors.joining());
    for (String form : List.of(wanted, ">a\n" + wanted.replace("CC", "-T"), table)) {
      assertEquals(wanted, read(text(form), FASTA, text("2 20\n")).secondary());
    }
  }

  @Test
  void whatCannotBeMeantIsRefusedWithItsPlace() throws IOException {
    assertRefused(
        "line 3: The sequence of 30 amino acids has no pair 2 and 31",
        text(SEQUENCE + "\n2 20 0 8 1\n2 31 0 8 1\n"));
    assertRefused("shift", FASTA, text("0 20\n"));
    assertRefused("line 3: A contact is", text("PFRMAT RR\n2 20 0 8 1\n2 x 0 8 1\n"), FASTA);
    assertRefused("no range of distances", FASTA, text("2 20 8 4 1\n"));
    assertRefused("It is for 29 residues", FASTA, text(SimulatedMaps.map("CB", 29, 1)));
    assertRefused("It is for 12 residues", FASTA, Source.of("a", SimulatedMaps.distogram(12)));
    assertRefused("as CA atoms are", FASTA, text(SimulatedMaps.map("CA", 30, 1)));
    assertRefused(
        "trRosetta's form has [2, 2, 37]",
        FASTA,
        Source.of("a", SimulatedMaps.npy(new double[256], false, "2, 2, 64")));
    assertRefused(
        "logits",
        FASTA,
        Source.of("a", SimulatedMaps.npy(Vectors.filled(148, -2), false, "2, 2, 37")));
    assertRefused("only beside contacts", FASTA, text("H".repeat(30)));
    assertRefused("No file has a sequence", text("2 20\n"));
  }

  @Test
  void aDistogramsOrientationsAreLeastWhereTheyWereMeasured() throws IOException {
    ResidueEvidence evidence = read(FASTA, Source.of("a", SimulatedMaps.distogram(30)));
    Topology topology = evidence.base().topology();
    double[] truth = new double[3 * topology.size()];
    for (String name : List.of("N", "CA", "CB")) {
      double[] trace = SimulatedMaps.trace(name);
      IntStream.range(0, 30)
          .filter(at -> topology.find(at, name) >= 0)
          .forEach(at -> System.arraycopy(trace, 3 * at, truth, 3 * topology.find(at, name), 3));
    }
    Random random = new Random(1);
    for (Profile profile : evidence.profiles()) {
      Term term = new ProfileTerm(List.of(profile), 3);
      double[] moved =
          Arrays.stream(truth).map(value -> value + 2 * random.nextGaussian()).toArray();
      if (Arrays.stream(profile.atoms())
          .noneMatch(atom -> topology.atom(atom).residue().name().equals("GLY"))) {
        assertTrue(
            term.evaluate(truth, truth.clone()) < term.evaluate(moved, truth.clone()) + 0.15,
            Arrays.toString(profile.atoms()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void eachTermsGradientIsThatOfItsCost(int width) throws IOException {
    ResidueEvidence evidence =
        read(
            FASTA,
            Source.of("a", SimulatedMaps.distogram(30)),
            text(SimulatedMaps.map("CB", 30, 1)),
            text("2 20\n"));
    SplittableRandom random = new SplittableRandom(width);
    double[] values =
        random.doubles((long) width * evidence.base().topology().size(), 0, 18).toArray();
    for (Term term :
        List.of(
            new ProximityTerm(evidence.ranges(), width),
            new ProfileTerm(evidence.profiles(), width))) {
      double[] gradient = new double[values.length];
      double cost = term.evaluate(values, gradient);
      double[] direction = random.doubles(values.length, -1, 1).toArray();
      double[] moved = values.clone();
      Vectors.add(moved, 1e-7, direction);
      assertTrue(Vectors.norm(gradient) > 1);
      assertEquals(
          (term.evaluate(moved, values.clone()) - cost) / 1e-7,
          Vectors.dot(gradient, direction),
          1e-4 * Vectors.norm(gradient));
    }
  }
}
