package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Dialect;
import org.menger.pdb.chemistry.Backbone;

/** Finds the atoms of a residue that a name, a wildcard or a pseudo-atom stands for. */
final class AtomNames {
  private static final Pattern PSEUDO = Pattern.compile("(QQ|Q|M)([A-Z]\\d?|\\d'?)");

  /** No name is longer, and a longer pattern could take long to match. */
  static final int LONGEST = 12;

  final Topology topology;
  private final ProchiralPair[] pairOf;
  private final Map<Question, List<Integer>> answers = new HashMap<>();

  private record Question(int residue, String name, Dialect dialect) {}

  AtomNames(Topology topology, List<ProchiralPair> pairs) {
    this.topology = topology;
    pairOf = new ProchiralPair[topology.size()];
    for (ProchiralPair pair : pairs) {
      pair.atoms().forEach(atom -> pairOf[atom] = pair);
    }
  }

  /** Returns whether a name is one of NEF's, for a member of a pair whose order is unknown. */
  static boolean isOpen(String name) {
    return name.indexOf('x') > 0 || name.indexOf('y') > 0;
  }

  /** Returns the prochiral pair that an atom is in, if any. */
  Optional<ProchiralPair> pairOf(int atom) {
    return Optional.ofNullable(pairOf[atom]);
  }

  /** Returns the atoms, or none. */
  List<Integer> find(int residue, String name, Dialect dialect) {
    return name.isEmpty() || name.length() > LONGEST
        ? List.of()
        : answers.computeIfAbsent(new Question(residue, name, dialect), this::answer);
  }

  private List<Integer> answer(Question question) {
    int residue = question.residue();
    boolean xplor = question.dialect() == Dialect.XPLOR;
    Optional<Template> template = Template.of(topology, residue);
    String name = template.map(known -> modern(question, known)).orElse(question.name());
    if (topology.find(residue, name) >= 0) {
      return List.of(topology.find(residue, name));
    }
    if (name.equals("H") && template.filter(known -> known.is(Backbone.PEPTIDE)).isPresent()) {
      return matching(residue, "H[123]");
    }
    if (name.matches("H\\d'[#%]")) {
      return matching(residue, name.substring(0, 3) + "'?");
    }
    List<Integer> found = known(residue, name, xplor);
    return found.isEmpty() && template.filter(Template::isForeign).isPresent()
        ? onCarrier(residue, name)
        : found;
  }

  /** Programs number a ligand's protons as they like, so HE1 or QE may be any that CE carries. */
  private List<Integer> onCarrier(int residue, String name) {
    String position = name.replaceFirst("^[HQM](.+?)[123xy]?[%#*]?$", "$1");
    Stream<String> tried =
        name.matches("[HQM].+")
            ? Stream.of(name.substring(1).replaceFirst("[%#*]$", ""), position)
            : Stream.empty();
    return tried
        .flatMap(own -> Stream.of("C" + own, "N" + own))
        .map(own -> topology.find(residue, own))
        .filter(atom -> atom >= 0)
        .findFirst()
        .map(atom -> topology.hydrogens(atom).boxed().toList())
        .orElse(List.of());
  }

  private List<Integer> known(int residue, String name, boolean xplor) {
    if (PSEUDO.matcher(name).matches()) {
      return pseudoAtom(residue, name);
    }
    List<Integer> found = matching(residue, pattern(name, xplor));
    if (found.isEmpty() && !xplor && name.endsWith("%")) {
      // Some programs let % stand for primes too.
      found = matching(residue, pattern(name.substring(0, name.length() - 1), false) + "'+");
    }
    if (found.isEmpty() && xplor) {
      // Some programs write NEF's % into X-PLOR's tables, for both methyls of a leucine.
      return matching(residue, pattern(name, false));
    }
    return isOpen(name) ? member(found, name.indexOf('x') > 0) : found;
  }

  private static String modern(Question question, Template template) {
    String name = ModernNames.spelled(question.name());
    String stem = name.substring(0, name.length() - 1);
    if (question.dialect() == Dialect.ROSETTA
        && question.name().matches("[12]H.+")
        && ModernNames.isMethylene(stem, template)) {
      return stem + (name.endsWith("1") ? 2 : 3);
    }
    if (question.dialect() == Dialect.OLD_CYANA
        && template.parent().equals("GLY")
        && name.matches("HA[12]")) {
      return name.equals("HA1") ? "HA2" : "HA3";
    }

    return template.isIon() && ResidueName.of(name).name().equals(template.parent())
        ? template.atoms().get(0)
        : ModernNames.modern(name, template);
  }

  /** Returns a name with its wildcards as a regular expression. */
  static String pattern(String name, boolean xplor) {
    StringBuilder pattern = new StringBuilder();
    for (char next : name.toCharArray()) {
      pattern.append(
          switch (next) {
            case '*' -> ".*";
            case '#' -> "\\d*";
            case '+' -> "\\d";
            case '%' -> xplor ? "." : "\\d+";
            case 'x', 'y' -> "[\\d']*";
            default -> Pattern.quote(String.valueOf(next));
          });
    }
    return pattern.toString();
  }

  private List<Integer> matching(int residue, String pattern) {
    Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
    Map<String, Integer> atoms = topology.atomsOf(residue);
    List<Integer> found = atoms.keySet().stream().filter(matches).map(atoms::get).toList();
    return found.isEmpty()
        ? atoms.keySet().stream()
            .filter(name -> ModernNames.oldNames(name).anyMatch(matches))
            .map(atoms::get)
            .toList()
        : found;
  }

  /**
   * Narrows both members of a pair to one. Atoms that are no such pair stay together, which is the
   * looser reading.
   */
  private List<Integer> member(List<Integer> found, boolean first) {
    // In a nucleotide, H5x also fits the lone H5, and H4x the lone H4'.
    List<Integer> paired =
        found.stream()
            .filter(atom -> pairOf[atom] != null || !topology.name(atom).matches("H\\d'?"))
            .toList();
    List<Integer> both = paired.isEmpty() ? found : paired;
    ProchiralPair pair = both.isEmpty() ? null : pairOf[both.get(0)];
    if (pair == null || both.stream().anyMatch(atom -> !pair.equals(pairOf[atom]))) {
      return both;
    }
    List<Integer> chosen =
        both.stream().filter((first ? pair.first() : pair.second())::contains).toList();
    return 2 * chosen.size() == both.size() ? chosen : both;
  }

  /**
   * M is a methyl. Q is all at a position, but in isoleucine and threonine the one group that IUPAC
   * means.
   */
  private List<Integer> pseudoAtom(int residue, String name) {
    if (name.equals("QR")) {
      return topology.residues().get(residue).name().matches("PHE|TYR|TYS|PTR|DPN|DTY")
          ? matching(residue, "H[DEZ]\\d?")
          : List.of();
    }
    String position = name.substring(name.startsWith("QQ") ? 2 : 1);
    List<Integer> protons =
        matching(residue, "H" + position + (position.endsWith("'") ? "'?" : "\\d*"));
    Map<Long, List<Integer>> bySiblings =
        protons.stream()
            .collect(
                Collectors.groupingBy(
                    proton -> topology.neighbours(proton).flatMap(topology::hydrogens).count()));
    if (name.startsWith("M")) {
      return bySiblings.getOrDefault(3L, List.of());
    }
    return name.startsWith("QQ")
        ? protons
        : bySiblings.getOrDefault(
            2L, bySiblings.getOrDefault(3L, protons.size() > 1 ? protons : List.of()));
  }

  /** Returns NEF's name for some atoms of one residue, or else the name of each. */
  List<String> nefNames(List<Integer> atoms, Set<ProchiralPair> open) {
    String name = topology.name(atoms.get(0));
    Optional<ProchiralPair> pair = pairOf(atoms.get(0)).filter(open::contains);
    List<String> tried = new ArrayList<>();
    for (int length = name.length(); length > 0; length--) {
      String stem = name.substring(0, length);
      pair.map(
              own ->
                  stem
                      + (own.first().contains(atoms.get(0)) ? "x" : "y")
                      + (atoms.size() > 1 ? "%" : ""))
          .ifPresent(own -> tried.add(0, own));
      tried.addAll(List.of(stem, stem + "%"));
    }
    // The shortest stem that fits is the usual one, but H alone is the amide.
    Set<Integer> wanted = Set.copyOf(atoms);
    return tried.stream()
        .filter(own -> !own.matches(".[xy%]+"))
        .filter(
            own ->
                wanted.equals(Set.copyOf(find(topology.residueOf(atoms.get(0)), own, Dialect.NEF))))
        .findFirst()
        .map(List::of)
        .orElseGet(() -> atoms.stream().map(topology::name).toList());
  }
}
