package org.menger.nmr.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.formats.StructureFile;
import org.menger.text.TextFormat;

/**
 * The sequence of a PDB or mmCIF file: the names and numbers of its residues, and nothing of their
 * positions or protons.
 */
final class StructureSequence {
  private static final Pattern ATOMS =
      Pattern.compile(
          "(ATOM  |HETATM).{24}[ \\d-]{4}\\.\\d{3}|(ATOM|HETATM)\\s.*\t.*\\d\\.\\d{3}|_atom_site\\.");

  private StructureSequence() {}

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(passage.whole() && passage.has(ATOMS));
  }

  static void read(Passage passage) {
    Contents contents = passage.contents();
    Source source =
        Source.of(
            passage.name(), String.join("\n", passage.lines()).getBytes(StandardCharsets.UTF_8));
    contents.recognize(Contents.STRUCTURE);
    List<Atom> atoms = ModernNames.of(StructureFile.read(source, 1).molecule().atoms()).atoms();
    Map<Residue, Set<String>> residues = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      residues.computeIfAbsent(atom.residue(), absent -> new HashSet<>()).add(atom.name());
    }
    List<Monomer> monomers = new ArrayList<>();
    Set<String> ligands = new LinkedHashSet<>();
    residues.forEach(
        (residue, names) -> {
          boolean inChain =
              names.containsAll(Set.of("N", "CA", "C"))
                  || names.containsAll(Set.of("O3'", "C4'", "O5'"));
          if (Template.of(residue.name(), contents.components()).isPresent() || inChain) {
            add(residue, monomers, contents);
          } else {
            ligands.add(residue.name());
          }
        });
    if (monomers.isEmpty()) {
      throw source.error("The structure has no amino acid or nucleotide.");
    }
    if (!ligands.isEmpty()) {
      contents.note(
          "Left out the ligands %s, which no file defines."
              .formatted(TextFormat.list(List.copyOf(ligands))));
    }
    contents.declare(new Sequence(monomers, List.of()), true);
  }

  private static void add(Residue residue, List<Monomer> monomers, Contents contents) {
    Residue before = monomers.isEmpty() ? null : monomers.get(monomers.size() - 1).residue();
    boolean sameChain = before != null && before.chain().equals(residue.chain());
    boolean joined = sameChain && Sequence.follows(before.number(), residue.number());
    if (sameChain
        && !joined
        && Template.of(residue.name(), contents.components())
            .filter(own -> own.backbone().isEmpty())
            .isEmpty()) {
      contents.note(
          "The numbers jump from %s to %s, so no bond is made there."
              .formatted(before.label(), residue.label()),
          Link.closingGap(before, residue));
    }
    monomers.add(
        new Monomer(residue, joined, List.of(), false, contents.place(0), contents.components()));
    Sequence.requireRoom(monomers);
  }
}
