#!/usr/bin/env python3
"""Derives the nmr bundle's standards.txt from wwPDB entries. Needs gemmi, NumPy and SciPy.

    derive.py --proteins ENTRY... --nucleic ENTRY... --names ENTRY... > standards.txt

The first model of each entry is used. Lengths, angles and torsions come from the amino acids of the --proteins entries and the
nucleotides of the --nucleic ones. The --names entries have hydrogens, and give only the conventions by which like atoms are told
apart. The output's header explains its rows.
"""

import argparse
import itertools
from collections import Counter, defaultdict
from pathlib import Path

import gemmi
import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree
from scipy.special import logsumexp

AMINO_ACIDS = "ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL".split()
NUCLEOTIDES = "A C G U DA DC DG DT".split()
FEWEST = 3
HARMONICS = 3
RARE = 0.0005
PEAKS = {"general": 7, "branched": 5, "glycine": 8, "proline": 3, "before-proline": 5}
# Added to each peak's variance, so that a few thousand residues do not give a spiky map.
BLUR = np.radians(7) ** 2

HEADER = """\
# Made by releng/standards/derive.py; do not edit.
# Amino acids from the wwPDB entries {proteins}.
# Nucleotides from {nucleic}. Naming conventions from {names}.
# An atom of the previous residue begins with -, and one of the next with +.
#
# bond RESIDUE A B LENGTH          the median, in angstroms
# angle RESIDUE A B C DEGREES      the median, at B
# hand RESIDUE X A B C D           around X, the determinant of B - A, C - A and D - A is positive
# cis RESIDUE A B C D              A and D lie on one side of the flat bond from B to C
# torsion RESIDUE A B C D c1 s1 .. the density of the angle t is proportional to exp(-sum(ck cos kt + sk sin kt))
# peak CLASS SHARE PHI PSI A B C   a normal peak of the density of phi and psi, whose precision in radians is [A C; C B]
# rare CLASS DENSITY               0.05% of the peaks' mass lies where the density, per square radian, is lower"""


class Entry:
    """The standard residues of a first model, bonded by distance."""

    def __init__(self, path, kinds):
        # Old entries have line numbers where the element and the charge now stand.
        structure = gemmi.read_structure(str(path)) if ".cif" in path.name else gemmi.read_pdb(str(path), max_line_length=72)
        structure.remove_alternative_conformations()
        residues = [residue for chain in structure[0] for residue in chain if residue.name in kinds]
        self.kinds = [residue.name for residue in residues]
        self.atoms = [(index, atom.name) for index, residue in enumerate(residues) for atom in residue]
        self.index = {atom: at for at, atom in enumerate(self.atoms)}
        self.points = np.array([atom.pos.tolist() for residue in residues for atom in residue])
        self.bonded = defaultdict(list)
        for one, other in sorted(cKDTree(self.points).query_pairs(1.9)):
            (first, name), (second, other_name) = self.atoms[one], self.atoms[other]
            reach = 1.9 if not self.is_hydrogen(one) and not self.is_hydrogen(other) else 1.2
            linked = second == first + 1 and (name, other_name) in (("C", "N"), ("O3'", "P"))
            if (first == second or linked) and self.distance(one, other) < reach:
                self.bonded[one].append(other)
                self.bonded[other].append(one)

    def is_hydrogen(self, atom):
        return self.atoms[atom][1].startswith("H")

    def heavy(self, atom):
        return [other for other in self.bonded[atom] if not self.is_hydrogen(other)]

    def distance(self, one, other):
        return np.linalg.norm(self.points[one] - self.points[other])

    def name(self, atom, seen_from):
        return ["", "+", "-"][self.atoms[atom][0] - self.atoms[seen_from][0]] + self.atoms[atom][1]

    def key(self, seen_from, *atoms):
        return (self.kinds[self.atoms[seen_from][0]], *(self.name(atom, seen_from) for atom in atoms))

    def angle(self, *three):
        return np.degrees(gemmi.calculate_angle(*(gemmi.Position(*self.points[atom]) for atom in three)))

    def torsion(self, *four):
        return gemmi.calculate_dihedral(*(gemmi.Position(*self.points[atom]) for atom in four))

    def centres(self):
        """Each atom with its neighbours in the order of their names."""
        for atom in range(len(self.atoms)):
            yield atom, sorted(self.bonded[atom], key=lambda other: self.name(other, atom))


def medians(entries):
    bonds, angles = defaultdict(list), defaultdict(list)
    for entry in entries:
        for atom, around in entry.centres():
            heavy = [other for other in around if not entry.is_hydrogen(other)]
            if not entry.is_hydrogen(atom):
                for other in heavy:
                    if entry.name(other, atom)[0] == "+" or entry.name(other, atom) > entry.atoms[atom][1]:
                        bonds[entry.key(atom, atom, other)].append(entry.distance(atom, other))
                for one, other in itertools.combinations(heavy, 2):
                    angles[entry.key(atom, one, atom, other)].append(entry.angle(one, atom, other))
    for word, found, digits in (("bond", bonds, 3), ("angle", angles, 1)):
        for key, values in sorted(found.items()):
            if len(values) >= FEWEST and not {"OXT", "OP3"} & set(key):
                yield f"{word} {' '.join(key)} {np.median(values):.{digits}f}"


def conventions(entries):
    votes = defaultdict(Counter)
    for entry in entries:
        for atom, around in entry.centres():
            if len(around) == 4:
                positive = np.linalg.det(entry.points[around[1:]] - entry.points[around[0]]) > 0
                ordered = around if positive else [around[1], around[0], *around[2:]]
                votes["hand", entry.key(atom, atom, *around)][entry.key(atom, atom, *ordered)] += 1
            amino = len(around) == 3 and sum(map(entry.is_hydrogen, around)) == 2
            if amino and entry.atoms[atom][1] != "N" and entry.atoms[atom][1][0] == "N" or entry.key(atom, atom) == ("ARG", "CZ"):
                stem = min(entry.heavy(atom))
                before = min((other for other in entry.heavy(stem) if other != atom), key=lambda other: entry.atoms[other][1])
                near = min((other for other in around if other != stem), key=lambda other: entry.distance(before, other))
                votes["cis", entry.key(atom, stem, atom)][entry.key(atom, before, stem, atom, near)] += 1
    for (word, _), counts in sorted(votes.items()):
        yield f"{word} {' '.join(counts.most_common(1)[0][0])}"


def torsion_names(residue):
    """The torsions about single bonds, phi and psi aside."""
    if residue in NUCLEOTIDES:
        chain = ["-O3'", "P", "O5'", "C5'", "C4'", "C3'", "O3'", "+P", "+O5'"]
        base = ["N9", "C4"] if residue[-1] in "AG" else ["N1", "C2"]
        return [chain[at : at + 4] for at in range(6)] + [["O4'", "C1'", *base]]
    side = {
        "ARG": "CG CD NE CZ", "ASN": "CG OD1", "ASP": "CG OD1", "CYS": "SG", "GLN": "CG CD OE1", "GLU": "CG CD OE1",
        "HIS": "CG ND1", "ILE": "CG1 CD1", "LEU": "CG CD1", "LYS": "CG CD CE NZ", "MET": "CG SD CE", "PHE": "CG CD1",
        "SER": "OG", "THR": "OG1", "TRP": "CG CD1", "TYR": "CG CD1", "VAL": "CG1",
    }.get(residue, "").split()  # fmt: skip
    chain = ["N", "CA", "CB", *side]
    return [chain[at : at + 4] for at in range(len(side))]


def angle_of(entry, residue, names):
    atoms = [entry.index.get((residue + {"+": 1, "-": -1}.get(name[0], 0), name.lstrip("+-"))) for name in names]
    if None not in atoms and all(other in entry.bonded[one] for one, other in zip(atoms, atoms[1:])):
        return entry.torsion(*atoms)
    return None


def waves(angles):
    return np.stack([wave(order * angles) for order in range(1, HARMONICS + 1) for wave in (np.cos, np.sin)], -1)


def torsions(entries):
    """Maximum likelihood, with a unit normal prior on each coefficient. All DNA shares a backbone, since there is little of it."""
    found = defaultdict(list)
    pool = lambda kind, names: ("DNA" if kind[0] == "D" else kind, *names)
    for entry in entries:
        for residue, kind in enumerate(entry.kinds):
            for names in torsion_names(kind):
                angle = angle_of(entry, residue, names)
                if angle is not None:
                    symmetric = kind in ("PHE", "TYR", "ASP", "GLU") and names == torsion_names(kind)[-1]
                    found[pool(kind, names)] += [angle, angle + np.pi] if symmetric else [angle]
    grid = waves(np.linspace(0, 2 * np.pi, 360, endpoint=False))
    for kind in AMINO_ACIDS + NUCLEOTIDES:
        for names in torsion_names(kind):
            seen = waves(np.array(found[pool(kind, names)]))
            cost = lambda terms: seen.mean(0) @ terms + logsumexp(-grid @ terms) + terms @ terms / 2 / len(seen)
            terms = minimize(cost, np.zeros(2 * HARMONICS)).x
            yield f"torsion {kind} {' '.join(names)} {' '.join(f'{term + 0:.2f}' for term in terms.round(2))}"


def log_peaks(angles, shares, means, precisions):
    gaps = (angles[:, None] - means + np.pi) % (2 * np.pi) - np.pi
    squares = np.einsum("nki,kij,nkj->nk", gaps, precisions, gaps)
    return np.log(shares * np.sqrt(np.linalg.det(precisions)) / (2 * np.pi)) - squares / 2, gaps


def mixture(angles, count, random):
    """Expectation and maximization on the torus, from one random start."""
    shares, means = np.full(count, 1 / count), angles[random.choice(len(angles), count, replace=False)]
    precisions = np.tile(4 * np.eye(2), (count, 1, 1))
    for _ in range(150):
        logs, gaps = log_peaks(angles, shares, means, precisions)
        # A flat hundredth takes the stray residues, which would otherwise widen the peaks.
        total = np.logaddexp(logsumexp(logs, 1), np.log(0.01 / (2 * np.pi) ** 2))
        parts = np.exp(logs - total[:, None]) + 1e-12
        shares = parts.sum(0) / parts.sum()
        means = (means + np.einsum("nk,nki->ki", parts, gaps) / parts.sum(0)[:, None] + np.pi) % (2 * np.pi) - np.pi
        precisions = np.linalg.inv(np.einsum("nk,nki,nkj->kij", parts, gaps, gaps) / parts.sum(0)[:, None, None] + BLUR * np.eye(2))
    return total.sum(), shares, means, precisions


def backbones(entries):
    found = defaultdict(list)
    for entry in entries:
        for residue, kind in enumerate(entry.kinds):
            angles = [angle_of(entry, residue, names) for names in (["-C", "N", "CA", "C"], ["N", "CA", "C", "+N"])]
            if None not in angles:
                group = {"GLY": "glycine", "PRO": "proline"}.get(kind)
                group = group or ("before-proline" if entry.kinds[residue + 1] == "PRO" else None)
                group = group or ("branched" if kind in ("ILE", "VAL") else "general")
                found[group].append(angles)
    random = np.random.default_rng(0)
    for group, count in PEAKS.items():
        angles = np.array(found[group])
        _, shares, means, precisions = max((mixture(angles, count, random) for _ in range(30)), key=lambda fit: fit[0])
        for share, mean, precision in zip(shares, np.degrees(means), precisions):
            yield f"peak {group} {share:.4f} {mean[0]:.1f} {mean[1]:.1f} {precision[0, 0]:.2f} {precision[1, 1]:.2f} {precision[0, 1]:.2f}"
        grid = np.radians(list(itertools.product(range(-180, 180, 2), repeat=2)))
        density = np.sort(np.exp(logsumexp(log_peaks(grid, shares, means, precisions)[0], 1)))
        yield f"rare {group} {density[np.searchsorted(density.cumsum() / density.sum(), RARE)]:.2e}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for role in ("--proteins", "--nucleic", "--names"):
        parser.add_argument(role, nargs="+", type=Path, required=True)
    given = parser.parse_args()
    print(HEADER.format(**{role: " ".join(path.name[:4].upper() for path in paths) for role, paths in vars(given).items()}))
    shapes = [Entry(path, AMINO_ACIDS) for path in given.proteins] + [Entry(path, NUCLEOTIDES) for path in given.nucleic]
    names = [Entry(path, AMINO_ACIDS + NUCLEOTIDES) for path in given.names]
    print("\n".join(itertools.chain(medians(shapes), conventions(names), torsions(shapes), backbones(shapes))))


if __name__ == "__main__":
    main()
