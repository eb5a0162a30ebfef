package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.ContactAtom;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Proximity;
import org.menger.nmr.model.ResidueContact;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.ResidueData;
import org.menger.text.TextFormat;

/**
 * Lays contact lists, maps, distograms and secondary structure onto the amino acids of a molecule.
 */
final class ContactMatching {
  /** Contacts that are less likely than this mislead more than they help. */
  static final double LEAST_CHANCE = 0.12;

  /**
   * Contacts pull from so many ångströms within their limit. Those that lead a ranking are the
   * closest ones.
   */
  private static final double WITHIN = 1;

  private static final double WITHIN_IF_RANKED = 2.5;

  /**
   * How many contacts within 8 Å a protein has for each residue, beside those of neighbours in the
   * chain.
   */
  private static final double CONTACTS_PER_RESIDUE = 2.2;

  private static final Set<String> APOLAR =
      Set.of("ALA", "CYS", "PHE", "ILE", "LEU", "MET", "VAL", "TRP", "TYR");

  /** The odds of a ranked contact grow by this power of its support from neighbours on the map. */
  private static final double SUPPORT = 0.8;

  /** They grow by this factor for each of its residues that is apolar. */
  private static final double APOLAR_ODDS = 1.8;

  /** How hard unlisted pairs are pushed apart, against what their likelihood alone would give. */
  private static final double ABSENCE = 1.8;

  private final Topology topology;
  private final RestraintOptions options;
  private final Set<Place> excluded;
  private final int[] aminoAcids;
  private final MapRows rows = new MapRows();
  private final char[] secondary;
  private Experiment base;

  private ContactMatching(Experiment base, RestraintOptions options, Set<Place> excluded) {
    this.base = base;
    this.options = options;
    this.excluded = excluded;
    topology = base.topology();
    aminoAcids = ResidueEvidence.aminoAcids(topology).toArray();
    secondary = " ".repeat(topology.residues().size()).toCharArray();
  }

  /** Returns what some files say of residues, if they say anything. */
  static Optional<ResidueEvidence> of(
      List<Contents> files, Experiment base, RestraintOptions options, Set<Place> excluded) {
    List<ResidueData> all = files.stream().flatMap(file -> file.residueData().stream()).toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    ContactMatching matching = new ContactMatching(base, options, excluded);
    files.forEach(file -> file.residueData().forEach(data -> matching.add(data, file)));
    if (matching.rows.contacts.isEmpty()) {
      throw all.get(0)
          .place()
          .error(
              all.stream().allMatch(ResidueData.Secondary.class::isInstance)
                  ? "Secondary structure is used only beside contacts, a map or a distogram."
                  : "No contact in it is likely enough to fold from.");
    }
    Map<AtomPair, ResidueContact> likeliest = new LinkedHashMap<>();
    matching.rows.contacts.stream()
        .sorted(Comparator.comparingDouble(contact -> -contact.chance()))
        .forEach(contact -> likeliest.putIfAbsent(contact.atoms(), contact));
    return Optional.of(
        new ResidueEvidence(
            matching.base,
            List.copyOf(likeliest.values()),
            matching.rows.ranges,
            matching.rows.profiles,
            new String(matching.secondary)));
  }

  private void add(ResidueData data, Contents file) {
    if (data instanceof ResidueData.PairRows list) {
      addList(list, new ResidueNumbers(topology, file, list, options.shift()), file);
    } else if (data instanceof ResidueData.Square map) {
      requireLength(map.values().length, data);
      addMap(map, file);
    } else if (data instanceof ResidueData.Distogram distogram) {
      requireLength(distogram.length(), data);
      rows.addDistogram(
          distogram,
          Arrays.stream(aminoAcids)
              .mapToObj(
                  residue ->
                      new int[] {
                        atom(residue, "N"), atom(residue, "CA"), atom(residue, "CB", "HA3")
                      })
              .toArray(int[][]::new));
    } else if (data instanceof ResidueData.Secondary line) {
      requireLength(line.letters().length(), data);
      IntStream.range(0, aminoAcids.length)
          .forEach(at -> secondary[aminoAcids[at]] = line.letters().charAt(at));
    }
  }

  private void requireLength(int length, ResidueData data) {
    if (length != aminoAcids.length) {
      throw data.place()
          .error(
              "It is for %s, but the sequence has %s.",
              TextFormat.count(length, "residue"),
              TextFormat.count(aminoAcids.length, "amino acid"));
    }
  }

  /** Returns the first of some atoms that a residue has, or else its CA. */
  private int atom(int residue, String... names) {
    return Stream.of(names)
        .mapToInt(name -> topology.find(residue, name))
        .filter(atom -> atom >= 0)
        .findFirst()
        .orElse(topology.find(residue, "CA"));
  }

  private int measured(int residue) {
    return atom(residue, options.atom().name());
  }

  /** In a map of distances, neighbours in the chain are nearest. In one of scores they are not. */
  private void addMap(ResidueData.Square map, Contents file) {
    double[][] values = map.values();
    IntToDoubleFunction typical =
        apart -> {
          double[] band =
              IntStream.range(apart, values.length)
                  .mapToDouble(at -> MapRows.entry(values, at - apart, at))
                  .filter(Double::isFinite)
                  .toArray();
          return band.length == 0 ? Double.NaN : Statistics.median(band);
        };
    double step = typical.applyAsDouble(1);
    boolean fractions =
        Stream.of(values).flatMapToDouble(Arrays::stream).noneMatch(value -> value > 1);
    boolean neighbourly = step >= 3 && step <= 7 && typical.applyAsDouble(2) > step;
    if (fractions
        || !(neighbourly || step > 0 && typical.applyAsDouble(values.length / 3) > 1.5 * step)) {
      file.note(
          "Its values do not grow along the chain as distances do, so they are taken for scores of contacts within 8 Å.");
      List<ResidueData.Pair> pairs = new ArrayList<>();
      for (int one = 0; one < values.length; one++) {
        for (int other = one + 3; other < values.length; other++) {
          pairs.add(
              new ResidueData.Pair(
                  List.of("", ""),
                  one,
                  other,
                  0,
                  8,
                  MapRows.entry(values, one, other),
                  map.place()));
        }
      }
      pairs.removeIf(pair -> Double.isNaN(pair.score()));
      addList(
          new ResidueData.PairRows(pairs, false, map.place()),
          (chain, number) -> aminoAcids[number],
          file);
      return;
    }
    boolean nanometres = step < 1;
    double[][] lengths =
        Stream.of(values)
            .map(row -> Vectors.scaled(row, nanometres ? 10 : 1))
            .toArray(double[][]::new);
    requireAtom(nanometres ? 10 * step : step, map.place());
    boolean exact =
        rows.addDistances(
            lengths, Arrays.stream(aminoAcids).map(this::measured).toArray(), map.place());
    file.note(
        "It is taken for %s distances between %s atoms, in %s."
            .formatted(
                exact ? "exact" : "predicted",
                options.atom().name(),
                nanometres ? "nanometres" : "ångströms"));
    for (int at = 1; at < lengths.length && exact && options.atom() == ContactAtom.CA; at++) {
      // Across a cis peptide bond, two CA atoms are 2.9 Å apart and not 3.8.
      if (MapRows.entry(lengths, at - 1, at) < 3.3) {
        base = base.withCisPeptide(topology.residues().get(aminoAcids[at]));
      }
    }
  }

  /** Neighbours in a chain are 3.8 Å apart by their CA atoms, and about 5.4 Å by their CB atoms. */
  private void requireAtom(double step, Place place) {
    String sentence =
        "Neighbours in the chain are " + TextFormat.figure(step, 2) + " Å apart in this map, ";
    if (step < 3 || step > 7) {
      throw place.error(
          sentence + "so it does not hold distances between residues in ångströms or nanometres.");
    }
    ContactAtom shown = step < 4.5 ? ContactAtom.CA : ContactAtom.CB;
    if (shown != options.atom()) {
      throw place.error(
          sentence + "as " + shown.name() + " atoms are.",
          Remedy.of("Measure between those", Setting.of("atom", shown)));
    }
  }

  private void addList(
      ResidueData.PairRows list, ToIntBiFunction<String, Integer> residues, Contents file) {
    boolean ranked = Chances.areRanks(list.pairs(), aminoAcids.length);
    Map<AtomPair, ResidueData.Pair> matched = new LinkedHashMap<>();
    for (ResidueData.Pair pair :
        list.pairs().stream()
            .sorted(Comparator.comparingDouble(ResidueData.Pair::score).reversed())
            .toList()) {
      int one = residues.applyAsInt(pair.chains().get(0), pair.first());
      int other = residues.applyAsInt(pair.chains().get(1), pair.second());
      if (ranked && Double.isNaN(pair.score())) {
        throw pair.place().error("This contact has no score, and the others are ranked by theirs.");
      }
      if (one < 0 || other < 0) {
        file.skip(pair.place(), Cause.UNMATCHED, "a residue that the molecule lacks");
      } else if (excluded.contains(pair.place())) {
        file.skip(pair.place(), Cause.SWITCHED_OFF, "restraints left out on request");
      } else if (Math.abs(one - other) > (ranked ? 4 : 2)) {
        // Neighbours in the chain coevolve whether or not they touch.
        matched.putIfAbsent(
            list.crossLinks()
                ? AtomPair.sorted(atom(one), atom(other))
                : AtomPair.sorted(measured(one), measured(other)),
            pair);
      }
    }
    addWeighed(matched, ranked, list.crossLinks(), file);
  }

  /** Adds those of some pairs, in the order of their scores, that are likely enough. */
  private void addWeighed(
      Map<AtomPair, ResidueData.Pair> matched, boolean ranked, boolean crossLinks, Contents file) {
    double[] scores = matched.values().stream().mapToDouble(ResidueData.Pair::score).toArray();
    double[] chances =
        ranked && scores.length > 0
            ? Chances.ofRanked(scores, aminoAcids.length)
            : Arrays.stream(scores).map(Chances::stated).toArray();
    List<ResidueContact> contacts = new ArrayList<>();
    matched.forEach(
        (atoms, pair) -> {
          double usual =
              Math.max(
                  (pair.lower() + pair.upper()) / 2,
                  pair.upper() - (ranked ? WITHIN_IF_RANKED : WITHIN));
          contacts.add(
              new ResidueContact(
                  atoms,
                  pair.lower(),
                  pair.upper(),
                  usual,
                  chances[contacts.size()],
                  pair.place()));
        });
    if (ranked) {
      contacts.removeIf(contact -> contact.chance() < LEAST_CHANCE / 4);
      contacts.replaceAll(supported(List.copyOf(contacts)));
    }
    // More pairs lie within a wider limit by chance alone.
    Predicate<ResidueContact> isUnlikely =
        contact ->
            contact.chance() < Math.min(0.5, LEAST_CHANCE * Math.pow(contact.upper() / 8, 3));
    List<ResidueContact> unlikely = contacts.stream().filter(isUnlikely).toList();
    if (scores.length > 0 && Double.compare(scores[0], scores[scores.length - 1]) != 0) {
      contacts.removeIf(isUnlikely);
    }
    rows.contacts.addAll(contacts);
    if (!crossLinks && !contacts.isEmpty()) {
      file.note(
          "Its scores are taken for %s. Of %s the likeliest %s are used, of which about %s should be true."
              .formatted(
                  ranked ? "ranks" : "probabilities",
                  TextFormat.count(matched.size(), "pair"),
                  TextFormat.whole(contacts.size()),
                  TextFormat.whole(
                      Math.round(contacts.stream().mapToDouble(ResidueContact::chance).sum()))));
      keepOthersApart(contacts, unlikely);
    }
  }

  /**
   * True contacts lie in clusters on the map, and between apolar residues more often than false
   * ones.
   */
  private UnaryOperator<ResidueContact> supported(List<ResidueContact> all) {
    ToDoubleFunction<ResidueContact> support =
        contact ->
            all.stream()
                    .filter(
                        other ->
                            other != contact
                                && topology.residuesApart(
                                        new AtomPair(
                                            contact.atoms().first(), other.atoms().first()))
                                    <= 4
                                && topology.residuesApart(
                                        new AtomPair(
                                            contact.atoms().second(), other.atoms().second()))
                                    <= 4)
                    .mapToDouble(ResidueContact::chance)
                    .sum()
                + 0.3;
    double typical = Math.exp(all.stream().mapToDouble(support).map(Math::log).average().orElse(0));
    return contact -> {
      long apolar =
          contact
              .atoms()
              .atoms()
              .filter(atom -> APOLAR.contains(topology.atom(atom).residue().name()))
              .count();
      return contact.favoured(
          Math.pow(support.applyAsDouble(contact) / typical, SUPPORT)
              * Math.pow(APOLAR_ODDS, apolar - 1.0));
    };
  }

  /**
   * The more of a protein's contacts a list has, the surer it is that the other pairs lie apart.
   */
  private void keepOthersApart(List<ResidueContact> contacts, List<ResidueContact> unlikely) {
    Map<AtomPair, Double> denied =
        unlikely.stream().collect(Collectors.toMap(ResidueContact::atoms, ResidueContact::upper));
    double reach = Statistics.quantile(contacts.size(), at -> contacts.get(at).upper(), 0.1);
    double found =
        contacts.stream()
            .filter(
                contact ->
                    topology.residuesApart(contact.atoms()) >= ResidueEvidence.LEAST_SEPARATION)
            .mapToDouble(
                contact -> contact.chance() * Math.pow(8 / Math.max(6, contact.upper()), 3))
            .sum();
    double weight =
        -ABSENCE * Math.log(1 - Math.min(0.8, found / (CONTACTS_PER_RESIDUE * aminoAcids.length)));
    Set<AtomPair> listed = contacts.stream().map(ResidueContact::atoms).collect(Collectors.toSet());
    int[] atoms = Arrays.stream(aminoAcids).map(this::measured).toArray();
    for (int one = 0; one < atoms.length; one++) {
      for (int other = one + ResidueEvidence.LEAST_SEPARATION; other < atoms.length; other++) {
        AtomPair pair = new AtomPair(atoms[one], atoms[other]);
        if (!listed.contains(pair)) {
          double least = denied.getOrDefault(pair, reach);
          rows.ranges.add(
              new Proximity(
                  pair,
                  least,
                  Double.POSITIVE_INFINITY,
                  least / 5.3,
                  weight * Math.min(1, Math.pow(8 / least, 2))));
        }
      }
    }
  }
}
