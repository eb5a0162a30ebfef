package org.menger.nmr.chemistry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

class ModernNamesTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
"""
SER, HN HB1 HB2 HG1 OT1 OT2, A:1:SER H HB3 HB2 HG O OXT
SER, 1HB 2HB, A:1:SER HB2 HB3
THR, HG1 1HG2 QG2, A:1:THR HG1 HG21
ILE, CD HD1 HG11 HG12, A:1:ILE CD1 HD11 HG13 HG12
HIS+, HD1 HD2, A:1:HIS HD1 HD2
GUA, C2' O2' H2'' H2' O1P, A:1:G C2' O2' H2' HO2' OP1
A, C2* 1H2* 2H2*, A:1:DA C2' H2' H2''
THY, C5M H51 H5", A:1:DT C7 H71 H5''
ZN2, ZN+2, A:1:ZN ZN
ANI, OO X, ``
HOH, O, ``
""")
  void translatesOldNames(String residue, String names, String expected) {
    List<Atom> atoms =
        ModernNames.of(
                Stream.of(names.split(" "))
                    .map(
                        name ->
                            new Atom(
                                new Residue("", residue, 1, ""),
                                name,
                                name.replaceAll("\\d", "").substring(0, 1),
                                false))
                    .toList())
            .atoms();
    Stream<String> residues =
        atoms.stream().map(atom -> atom.residue().label() + ":" + atom.residue().name()).distinct();
    assertEquals(
        expected,
        Stream.concat(residues, atoms.stream().map(Atom::name)).collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "GUA, G, true",
    "GUA, DG, true",
    "G, DG, true",
    "RGUA, DG, false",
    "DG, G, false",
    "his+, HIS, true",
    "cPRO, PRO, true",
    "ASP, ASN, false"
  })
  void knowsWhatAResiduesNameCanMean(String written, String name, boolean agrees) {
    assertEquals(agrees, ResidueName.agree(written, name));
  }
}
