package org.menger.pdb;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.biojava.nbio.structure.Chain;
import org.biojava.nbio.structure.Element;
import org.biojava.nbio.structure.Group;
import org.biojava.nbio.structure.Structure;
import org.biojava.nbio.structure.chem.ChemCompGroupFactory;
import org.biojava.nbio.structure.chem.ReducedChemCompProvider;
import org.biojava.nbio.structure.io.FileParsingParameters;
import org.biojava.nbio.structure.io.cif.CifStructureConverter;
import org.menger.io.internal.file.Source;

/**
 * Has BioJava build the structure from checked records, and counts its atoms back.
 *
 * <p>BioJava skips short lines in silence, fails on a bad number or header without naming the line,
 * and pads alternate locations with shared atoms. So it is given the atom records of one model and
 * one location alone, numbered in order. They go as mmCIF from either format, since that has no
 * limit on names or counts.
 */
final class BioJavaImport {
  static {
    // The default provider downloads residue definitions. The setting is static, but our copy of
    // BioJava is private to this bundle.
    ChemCompGroupFactory.setChemCompProvider(new ReducedChemCompProvider());
  }

  private BioJavaImport() {}

  static Molecule read(Source source, List<AtomRecord> records) throws IOException {
    Atom[] atoms = new Atom[records.size()];
    double[] positions = new double[3 * records.size()];
    for (Chain chain : parse(records).getModel(0)) {
      for (Group group : chain.getAtomGroups()) {
        for (org.biojava.nbio.structure.Atom parsed : group.getAtoms()) {
          int index = parsed.getPDBserial() - 1;
          Atom given = records.get(index).atom();
          String element =
              parsed.getElement() == Element.R
                  ? elementOf(given)
                  : parsed.getElement().name().toUpperCase(Locale.ROOT);
          atoms[index] = new Atom(given.residue(), given.name(), element, given.hetero());
          System.arraycopy(parsed.getCoords(), 0, positions, 3 * index, 3);
        }
      }
    }
    int lost = Arrays.asList(atoms).indexOf(null);
    if (lost >= 0) {
      throw source.error(
          records.get(lost).line(),
          "This atom could not be imported. Check that its residue's records stand together.");
    }
    return Molecule.of(List.of(atoms), positions);
  }

  private static Structure parse(List<AtomRecord> records) throws IOException {
    StringBuilder text = new StringBuilder(CifWriter.header());
    int residue = 0;
    for (int index = 0; index < records.size(); index++) {
      AtomRecord record = records.get(index);
      Atom atom = record.atom();
      residue +=
          index > 0 && atom.residue().equals(records.get(index - 1).atom().residue()) ? 0 : 1;
      // One chain with running numbers: BioJava merges residues whose numbers repeat or wrap.
      Atom plain =
          new Atom(
              new Residue("A", plain(atom.residue().name()), residue, ""),
              plain(atom.name()),
              knownElement(atom),
              atom.hetero());
      CifWriter.appendRow(text, index + 1, plain, record.position(), "0");
    }
    FileParsingParameters parameters = new FileParsingParameters();
    parameters.setAlignSeqRes(false);
    return CifStructureConverter.fromInputStream(
        new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), parameters);
  }

  private static String plain(String name) {
    return name.chars()
                .allMatch(next -> next < 0x80 && Character.isLetterOrDigit(next) || next == '\'')
            && name.charAt(0) != '\''
        ? name
        : "UNK";
  }

  private static String elementOf(Atom atom) {
    return atom.element().isEmpty()
        ? Atom.elementOf(atom.name(), atom.residue().name())
        : atom.element();
  }

  /** BioJava refuses a symbol that it does not know; R is its word for any element. */
  private static String knownElement(Atom atom) {
    try {
      return Element.valueOfIgnoreCase(elementOf(atom)).name();
    } catch (IllegalArgumentException unknown) {
      return Element.R.name();
    }
  }
}
