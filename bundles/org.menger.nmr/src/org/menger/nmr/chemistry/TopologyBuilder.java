package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;
import org.menger.text.TextFormat;

/** Gives a sequence its atoms and bonds: the forms at pH 7, with ends, variants and links. */
public final class TopologyBuilder {
  private final Sequence sequence;
  private final List<Template> templates;
  private final List<Set<String>> present = new ArrayList<>();

  /** Each bond between residues, once from either end. */
  private final List<Link> links = new ArrayList<>();

  private TopologyBuilder(Sequence sequence) {
    this.sequence = sequence;
    templates = sequence.monomers().stream().map(Monomer::template).toList();
  }

  /** Builds a molecule, or refuses a residue, variant or link that it does not know. */
  public static Topology build(Sequence sequence) {
    TopologyBuilder builder = new TopologyBuilder(sequence);
    builder.joinChains();
    Map<Integer, List<Link>> byResidue =
        builder.links.stream().collect(Collectors.groupingBy(link -> link.first().residue()));
    for (int residue = 0; residue < sequence.monomers().size(); residue++) {
      builder.present.add(builder.chooseAtoms(residue, byResidue.getOrDefault(residue, List.of())));
    }
    return builder.assemble();
  }

  private void joinChains() {
    List<Link> all = new ArrayList<>();
    for (int residue = 1; residue < templates.size(); residue++) {
      Monomer monomer = sequence.monomers().get(residue);
      Template before = templates.get(residue - 1);
      Template after = templates.get(residue);
      for (Backbone kind : Backbone.values()) {
        boolean alike = before.is(kind) && after.is(kind);
        if (monomer.joined() && alike && before.has(kind.tail()) && after.has(kind.head())) {
          all.add(Link.along(kind, residue - 1, residue, monomer.place()));
        }
      }
    }
    sequence.links().stream()
        .filter(link -> all.stream().noneMatch(link::sameAs))
        .forEachOrdered(all::add);
    all.forEach(link -> links.addAll(List.of(link, link.reversed())));
    for (Link link : links) {
      Link.End end = link.first();
      Template template = templates.get(end.residue());
      if (!template.has(end.atom())
          || template.element(end.atom()).equals("H")
          || end.equals(link.second())) {
        throw link.place()
            .error("%s cannot be linked at %s.", name(end.residue()), Source.quote(end.atom()));
      }
    }
  }

  private Set<String> chooseAtoms(int residue, List<Link> own) {
    Template template = templates.get(residue);
    Set<String> atoms = new LinkedHashSet<>(template.atoms());
    atoms.removeIf(atom -> !template.usuallyHas(atom));
    List<String> variants = sequence.monomers().get(residue).variants();
    Set<String> bonded =
        own.stream()
            .filter(link -> link.isCovalent(sequence.monomers()))
            .map(link -> link.first().atom())
            .collect(Collectors.toSet());
    if (template.backbone().isPresent()) {
      vary(residue, atoms, ends(template, bonded, variants.contains("+P")));
    }
    vary(residue, atoms, variants);
    own.stream()
        .filter(link -> !template.isIonic(link.first().atom()))
        .forEach(link -> makeRoom(link, atoms));
    return atoms;
  }

  /** Returns the variants that cap a chain, where its head or its tail has no bond. */
  private static List<String> ends(Template template, Set<String> bonded, boolean phosphate) {
    Backbone kind = template.backbone().orElseThrow();
    List<String> variants = new ArrayList<>();
    boolean peptide = kind == Backbone.PEPTIDE;
    if (template.foreign().isPresent()
        && !(peptide && Components.hasPlainAmine(template.foreign().orElseThrow()))) {
      // Its free ends are as its definition has them.
      List<String> acidic = Components.acidicProtons(template.foreign().orElseThrow());
      return Stream.of(kind.head(), kind.tail())
          .filter(end -> !bonded.contains(end))
          .flatMap(end -> template.leaving(end).stream())
          .filter(atom -> !acidic.contains(atom))
          .map(atom -> "+" + atom)
          .toList();
    }
    if (!bonded.contains(kind.head()) && (!peptide || template.has("CA"))) {
      String amine = template.usuallyHas("H") ? "-H +H1 +H2 +H3" : "+H2 +H3";
      String fivePrime = phosphate ? "+OP3" : "-P -OP1 -OP2 +HO5'";
      variants.addAll(List.of((peptide ? amine : fivePrime).split(" ")));
    }
    if (!bonded.contains(kind.tail()) && (!peptide || template.has("OXT"))) {
      variants.add(peptide ? "+OXT" : "+HO3'");
    }
    return variants;
  }

  private void vary(int residue, Set<String> atoms, List<String> variants) {
    for (String variant : variants) {
      String atom = variant.substring(Math.min(1, variant.length()));
      if (variant.startsWith("-")) {
        atoms.remove(atom);
      } else if (variant.startsWith("+") && templates.get(residue).has(atom)) {
        atoms.add(atom);
      } else {
        throw error(residue, name(residue) + " has no variant " + Source.quote(variant) + ".");
      }
    }
  }

  /** Takes away what a link replaces: a hydrogen, or the second oxygen of an acid. */
  private void makeRoom(Link link, Set<String> atoms) {
    Template template = templates.get(link.first().residue());
    Template partner = templates.get(link.second().residue());
    String atom = link.first().atom();
    boolean ionic = partner.isIonic(link.second().atom());
    List<String> around = new ArrayList<>(template.neighbours(atom));
    around.retainAll(atoms);
    int usual = (int) template.neighbours(atom).stream().filter(template::usuallyHas).count();
    int room =
        switch (template.element(atom)) {
          case "O", "S", "SE" -> 1;
          case "N" -> ionic && around.size() == 4 ? 3 : 2;
          case "P" -> 3;
          default -> atom.equals("C") ? 2 : usual - 1;
        };
    if (template.foreign().isPresent()) {
      // A link takes the place of one neighbour, and first of one that is marked as leaving.
      room = Math.max(1, template.foreign().orElseThrow().neighbours(atom).size() - 1);
      if (!ionic && around.size() > room) {
        template.leaving(atom).forEach(atoms::remove);
        around.retainAll(atoms);
      }
    }
    if (ionic && template.parent().equals("HIS") && atom.equals("ND1")) {
      atoms.add("HE2");
    }
    if (ionic && (atom.equals("N") || !template.element(atom).matches("N|S|SE"))) {
      return;
    }
    Predicate<String> canLeave =
        other ->
            template.element(other).equals("H") || !ionic && isLoneOxygen(template, other, atoms);
    while (around.size() > room) {
      Optional<String> leaving = around.stream().filter(canLeave).reduce((earlier, later) -> later);
      if (leaving.isEmpty() && ionic) {
        return;
      }
      if (leaving.isEmpty()) {
        String residue = name(link.first().residue());
        throw link.place().error("The atom %s of %s can take no further bond.", atom, residue);
      }
      around.remove(leaving.get());
      atoms.remove(leaving.get());
    }
  }

  private static boolean isLoneOxygen(Template template, String atom, Set<String> atoms) {
    return template.element(atom).equals("O")
        && template.neighbours(atom).stream().filter(atoms::contains).count() == 1;
  }

  private Topology assemble() {
    List<Atom> atoms = new ArrayList<>();
    Set<AtomPair> bonds = new LinkedHashSet<>();
    Map<Link.End, Integer> indices = new HashMap<>();
    for (int residue = 0; residue < templates.size(); residue++) {
      Template template = templates.get(residue);
      Residue identity = sequence.monomers().get(residue).residue();
      boolean hetero = template.isIon() || !Standards.knows(identity.name());
      if (present.get(residue).isEmpty()) {
        throw error(residue, "The variant leaves " + name(residue) + " without atoms.");
      }
      for (String name :
          template.atoms().stream().filter(present.get(residue)::contains).toList()) {
        for (String other : template.neighbours(name)) {
          Optional.ofNullable(indices.get(new Link.End(residue, other)))
              .ifPresent(earlier -> bonds.add(new AtomPair(earlier, atoms.size())));
        }
        indices.put(new Link.End(residue, name), atoms.size());
        atoms.add(new Atom(identity, name, template.element(name), hetero));
      }
    }
    for (Link link : links) {
      if (!indices.containsKey(link.first()) || !indices.containsKey(link.second())) {
        throw link.place().error("An atom of the link is not there in this form of its residue.");
      }
      if (link.isCovalent(sequence.monomers())) {
        bonds.add(AtomPair.sorted(indices.get(link.first()), indices.get(link.second())));
      }
    }
    Stream<Residue> cis = sequence.monomers().stream().filter(Monomer::cis).map(Monomer::residue);
    Topology topology =
        new Topology(
            atoms,
            List.copyOf(bonds),
            cis.collect(Collectors.toSet()),
            sequence.monomers().isEmpty() ? Map.of() : sequence.monomers().get(0).components());
    requireValences(topology);
    return topology;
  }

  private void requireValences(Topology topology) {
    for (int atom = 0; atom < topology.size(); atom++) {
      int residue = topology.residueOf(atom);
      // A sulfate's sulfur is named S, and that of a side chain SG or SD.
      int most = topology.element(atom).matches("[CNP]") || topology.name(atom).equals("S") ? 4 : 2;
      int degree = topology.degree(atom);
      if (templates.get(residue).foreign().isPresent()) {
        most = Math.max(most, templates.get(residue).neighbours(topology.name(atom)).size());
      }
      if (degree > most || degree == 0 && !templates.get(residue).isIon()) {
        String refusal = "Variants and links leave the atom %s of %s with %s.";
        throw error(
            residue,
            refusal.formatted(
                topology.name(atom), name(residue), TextFormat.count(degree, "bond")));
      }
    }
  }

  private String name(int residue) {
    return sequence.monomers().get(residue).residue().title();
  }

  private InvalidInputException error(int residue, String sentence) {
    return sequence.monomers().get(residue).place().error(sentence);
  }
}
