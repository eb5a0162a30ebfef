package org.menger.nmr.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.ResidueData;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * Finds the amino acid that a chain and a number in a list of contacts stand for, or -1. A list
 * with a sequence counts along that. Any other goes by the molecule's own numbers, or counts from 1
 * if only that fits.
 */
final class ResidueNumbers implements ToIntBiFunction<String, Integer> {
  private final Map<String, Integer> residues = new HashMap<>();

  /** A list that names one protein throughout means the molecule, whatever it calls it. */
  private final boolean named;

  ResidueNumbers(Topology topology, Contents file, ResidueData.PairRows list, int shift) {
    List<Residue> all = topology.residues();
    int[] aminoAcids = ResidueEvidence.aminoAcids(topology).toArray();
    Set<String> chains =
        list.pairs().stream().flatMap(pair -> pair.chains().stream()).collect(Collectors.toSet());
    named =
        chains.size() > 1
            || all.stream()
                .map(Residue::chain)
                .anyMatch(chain -> !chain.isEmpty() && chains.contains(chain));
    if (!named && file.sequence().isPresent()) {
      int[] partners = SequenceMatch.partners(file.sequence().get().residues(), all);
      if (Arrays.stream(partners).allMatch(partner -> partner < 0)) {
        throw list.place().error("Its sequence does not match the molecule's.");
      }
      IntStream.range(0, partners.length).forEach(at -> residues.put(":" + (at + 1), partners[at]));
    } else {
      Arrays.stream(aminoAcids)
          .forEach(
              at ->
                  residues.putIfAbsent(
                      (named ? all.get(at).chain() : "") + ":" + (all.get(at).number() - shift),
                      at));
      if (!named
          && shift == 0
          && stray(list).isPresent()
          && all.get(aminoAcids.length == 0 ? 0 : aminoAcids[0]).number() != 1) {
        residues.clear();
        IntStream.range(0, aminoAcids.length)
            .forEach(at -> residues.put(":" + (at + 1), aminoAcids[at]));
        file.note(
            "Its numbers are not the molecule's, so they are counted along the sequence from 1.");
      }
    }
    Optional<ResidueData.Pair> stray = stray(list);
    if (stray.isPresent() && !list.crossLinks()) {
      String sentence =
          "The sequence of %s has no pair %s and %s."
              .formatted(
                  TextFormat.count(aminoAcids.length, "amino acid"),
                  stray.get().first(),
                  stray.get().second());
      throw stray
          .get()
          .place()
          .error(
              sentence,
              file.sequence().isPresent()
                  ? Remedy.of("Number the residues from 1")
                  : Remedy.of(
                      "If the list counts from 0 or from elsewhere, shift its numbers",
                      Setting.of("shift")));
    }
  }

  private Optional<ResidueData.Pair> stray(ResidueData.PairRows list) {
    return list.pairs().stream()
        .filter(
            pair ->
                !residues.containsKey(key(pair.chains().get(0), pair.first()))
                    || !residues.containsKey(key(pair.chains().get(1), pair.second())))
        .findFirst();
  }

  private String key(String chain, int number) {
    return (named ? chain : "") + ":" + number;
  }

  @Override
  public int applyAsInt(String chain, Integer number) {
    return residues.getOrDefault(key(chain, number), -1);
  }
}
