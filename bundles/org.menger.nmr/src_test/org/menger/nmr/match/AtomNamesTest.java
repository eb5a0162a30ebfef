package org.menger.nmr.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ProchiralPairs;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Dialect;

class AtomNamesTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
"""
NEF, LEU, HD%, HD11 HD12 HD13 HD21 HD22 HD23
NEF, THR, HG%, HG1 HG21 HG22 HG23
NEF, ALA, H%, H1 H2 H3
NEF, SER, HBx, HB2
NEF, SER, HBy, HB3
NEF, VAL, HGy%, HG21 HG22 HG23
NEF, VAL, CGy, CG2
NEF, ILE, HG1y, HG13
NEF, ASN, HD2x, HD21
NEF, TYR, HEy, HE2
NEF, ILE, MG, HG21 HG22 HG23
NEF, ILE, MD, HD11 HD12 HD13
NEF, MET, ME, HE1 HE2 HE3
NEF, DG, H2%, H21 H22
NEF, C, H4%, H41 H42
NEF, C, H4y, H42
NEF, C, H5x, H5'
NEF, DA, H2y, H2''
NEF, DA, H2'%, H2' H2''
NEF, DA, H5%, H5' H5''
NEF, U, H5'*, H5' H5''
CYANA, GLY, QA, HA2 HA3
CYANA, ALA, QB, HB1 HB2 HB3
CYANA, VAL, QQG, HG11 HG12 HG13 HG21 HG22 HG23
CYANA, ILE, QG1, HG12 HG13
CYANA, GLN, QE2, HE21 HE22
CYANA, PHE, QE, HE1 HE2
CYANA, PHE, QR, HD1 HD2 HE1 HE2 HZ
CYANA, U, Q5', H5' H5''
CYANA, U, H5", H5''
CYANA, GLY, HA2, HA2
OLD_CYANA, GLY, HA2, HA3
XPLOR, SER, HB1, HB3
XPLOR, SER, HB2, HB2
XPLOR, GLY, HA1, HA3
XPLOR, ILE, HG11, HG13
XPLOR, ALA, HB1, HB1
XPLOR, THR, HG1, HG1
XPLOR, TRP, HD1, HD1
XPLOR, ALA, HT2, H2
XPLOR, ALA, HT#, H1 H2 H3
XPLOR, ALA, OT2, OXT
XPLOR, ILE, HG1#, HG12 HG13
XPLOR, ILE, HB#, HB
XPLOR, LEU, HD2+, HD21 HD22 HD23
XPLOR, PHE, HD%, HD1 HD2
XPLOR, VAL, HG*, HG11 HG12 HG13 HG21 HG22 HG23
XPLOR, DT, H5#, H71 H72 H73
XPLOR, DT, H2'#, H2' H2''
XPLOR, U, H2'', H2'
XPLOR, LEU, HD1, ``
CYANA, ALA, QR, ``
""")
  void findsTheAtomsOfAName(Dialect dialect, String residue, String name, String atoms) {
    Monomer monomer = Monomer.of("A", ResidueName.of(residue), 1, "", false, new Place("s", 1));
    Topology topology = TopologyBuilder.build(new Sequence(List.of(monomer), List.of()));
    List<Integer> found =
        new AtomNames(topology, ProchiralPairs.of(topology)).find(0, name, dialect);
    assertEquals(
        atoms,
        found.stream().map(atom -> topology.name(atom)).sorted().collect(Collectors.joining(" ")));
  }
}
