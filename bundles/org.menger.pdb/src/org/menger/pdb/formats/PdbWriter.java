package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.CrossLink;
import org.menger.pdb.chemistry.Subchain;
import org.menger.text.TextFormat;

/** Writes atoms in the fixed columns of wwPDB's format 3.3, and refuses what would not fit them. */
final class PdbWriter {
  private static final int COLUMNS = 80;
  private static final int MOST_ATOMS = 99_999;
  private static final double LARGEST_FACTOR = 999.99;

  private static final int NAMES_PER_LINE = 13;

  private final List<Atom> atoms;
  private final Writer out;
  private final List<Subchain> polymers;
  private final boolean twoLetters;

  /** The last atom of each polymer. Its ligands and water come after the TER record. */
  private final BitSet ends = new BitSet();

  /** Whether TER records have serial numbers, as they do while there is room. */
  private final boolean numberedEnds;

  private PdbWriter(Models models, Writer out) {
    atoms = models.atoms();
    this.out = out;
    polymers =
        Subchain.of(atoms, models.positions().get(0)).stream()
            .filter(subchain -> subchain.kind() == Subchain.Kind.POLYMER)
            .toList();
    polymers.forEach(
        polymer ->
            ends.set(Collections.max(polymer.residues().get(polymer.residues().size() - 1))));
    twoLetters = PdbChains.canHaveTwoLetters(atoms);
    numberedEnds = atoms.size() + ends.cardinality() <= MOST_ATOMS;
  }

  /** Returns why the atoms' names or number do not fit, if they do not. */
  static Optional<String> obstacle(List<Atom> atoms) {
    if (atoms.size() > MOST_ATOMS) {
      return Optional.of(
          "it holds at most %s atoms, not %s"
              .formatted(TextFormat.whole(MOST_ATOMS), TextFormat.whole(atoms.size())));
    }
    return atoms.stream().filter(atom -> !fits(atom)).findFirst().map(PdbWriter::misfit);
  }

  private static String misfit(Atom atom) {
    return "its columns cannot hold the names of " + Source.quote(atom.label());
  }

  static void write(Models models, List<CrossLink> links, IntToDoubleFunction factors, Writer out)
      throws IOException {
    PdbWriter writer = new PdbWriter(models, out);
    writer.writeSequences();
    writer.writeLinks(links);
    for (int model = 0; model < models.size(); model++) {
      out.append(models.size() == 1 ? "" : padded("MODEL" + right(model + 1, 9)));
      writer.writeModel(models.positions().get(model), factors);
      out.append(models.size() == 1 ? "" : padded("ENDMDL"));
    }
    writer.writeConnections(links);
    out.append(padded("END"));
  }

  /** SEQRES has no place for a segment, so a chain that is written as one gets none. */
  private void writeSequences() throws IOException {
    for (Subchain polymer : polymers) {
      String chain = atoms.get(polymer.residues().get(0).get(0)).residue().chain();
      List<String> names = polymer.sequence();
      boolean fits =
          chain.length() <= (twoLetters ? 2 : 1) && fits(Integer.toString(names.size()), 4);
      for (int start = 0; fits && start < names.size(); start += NAMES_PER_LINE) {
        Object[] some = names.stream().skip(start).limit(NAMES_PER_LINE).toArray();
        String head = "SEQRES%4s%2s%5s ".formatted(start / NAMES_PER_LINE + 1, chain, names.size());
        out.append(padded(head + "%4s".repeat(some.length).formatted(some)));
      }
    }
  }

  private void writeLinks(List<CrossLink> links) throws IOException {
    Map<Boolean, List<CrossLink>> disulfides =
        links.stream()
            .collect(Collectors.partitioningBy(link -> link.kind() == CrossLink.Kind.DISULFIDE));
    int serial = 0;
    for (CrossLink link : disulfides.get(true)) {
      String one = place(atoms.get(link.first()).residue(), " ");
      String other = place(atoms.get(link.second()).residue(), " ");
      writeLink("SSBOND%4s %s   %s".formatted(++serial, one, other), link);
    }
    for (CrossLink link : disulfides.get(false)) {
      writeLink("LINK%23s%30s".formatted(site(link.first()), site(link.second())), link);
    }
  }

  /** 1555 is the symmetry operation that moves nothing. */
  private void writeLink(String start, CrossLink link) throws IOException {
    out.append(
        padded("%-59s  1555   1555%6s".formatted(start, StructureFormat.fixed(link.length(), 2))));
  }

  /** Each link is listed from both of its atoms, four partners to a line. */
  private void writeConnections(List<CrossLink> links) throws IOException {
    Map<Integer, String> partners = new TreeMap<>();
    for (CrossLink link : links) {
      partners.merge(link.first(), serial(link.second()), String::concat);
      partners.merge(link.second(), serial(link.first()), String::concat);
    }
    for (Map.Entry<Integer, String> atom : partners.entrySet()) {
      for (String four : atom.getValue().split("(?<=\\G.{20})")) {
        out.append(padded("CONECT" + serial(atom.getKey()) + four));
      }
    }
  }

  private String serial(int atom) {
    return right(atom + 1 + (numberedEnds ? ends.get(0, atom).cardinality() : 0), 5);
  }

  private void writeModel(double[] positions, IntToDoubleFunction factors) throws IOException {
    int serial = 0;
    for (int index = 0; index < atoms.size(); index++) {
      Atom atom = atoms.get(index);
      out.append(atom.hetero() ? "HETATM" : "ATOM  ").append(right(++serial, 5)).append(' ');
      out.append(site(index)).append("   ");
      for (int axis = 0; axis < 3; axis++) {
        out.append(coordinate(positions[3 * index + axis]));
      }
      double factor = Math.min(LARGEST_FACTOR, factors.applyAsDouble(index));
      out.append("  1.00").append(right(StructureFormat.fixed(factor, 2), 6)).append("      ");
      // A name that is too long for a chain becomes that of a segment.
      String segment = atom.residue().chain().length() > 1 ? atom.residue().chain() : "";
      out.append(segment).append(right(atom.element(), 6 - segment.length())).append("  \n");
      if (ends.get(index)) {
        String place = place(atom.residue(), "");
        out.append(padded(numberedEnds ? "TER   " + right(++serial, 5) + "      " + place : "TER"));
      }
    }
  }

  /** Returns columns 13 to 27. A one-letter element stands in 14, which tells CA from calcium. */
  private String site(int index) {
    Atom atom = atoms.get(index);
    boolean indented =
        atom.name().length() < 4
            && atom.element().length() < 2
            && !Character.isDigit(atom.name().charAt(0));
    String name = indented ? " " + atom.name() : atom.name();
    return name + " ".repeat(5 - name.length()) + place(atom.residue(), "");
  }

  /** Returns columns 18 to 27, with a gap between the chain and the number. */
  private String place(Residue residue, String gap) {
    String number = gap + right(residue.number(), 4) + right(residue.insertion(), 1);
    if (twoLetters && residue.chain().length() == 2) {
      return right(residue.name(), 3) + residue.chain() + number;
    }
    return (residue.name().length() > 3 ? residue.name() : right(residue.name(), 3) + " ")
        + right(residue.chain().length() > 1 ? "" : residue.chain(), 1)
        + number;
  }

  private static String padded(String record) {
    return record + " ".repeat(COLUMNS - record.length()) + "\n";
  }

  private static boolean fits(Atom atom) {
    Residue residue = atom.residue();
    return fits(atom.name(), 4)
        && !atom.name().isEmpty()
        && fits(residue.name(), 4)
        && fits(residue.chain(), 4)
        && fits(Integer.toString(residue.number()), 4)
        && fits(residue.insertion(), 1)
        && fits(atom.element(), 2);
  }

  static boolean fits(String name, int width) {
    return name.length() <= width && name.chars().allMatch(next -> next >= ' ' && next <= '~');
  }

  private static String coordinate(double value) {
    String text = StructureFormat.fixed(value, 3);
    if (text.length() > 8) {
      throw StructureFormat.PDB.refusal(
          "its columns cannot hold the coordinate " + text, ".cif or .csv");
    }
    return right(text, 8);
  }

  private static String right(int number, int width) {
    return right(Integer.toString(number), width);
  }

  private static String right(String text, int width) {
    return " ".repeat(width - text.length()) + text;
  }
}
