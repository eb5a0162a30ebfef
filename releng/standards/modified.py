#!/usr/bin/env python3
"""Derives the pdb bundle's modified.cif from the wwPDB's Chemical Component Dictionary, as Biotite carries it.

    modified.py > modified.cif
"""

import biotite
from biotite.structure.info import get_from_ccd

NAMES = "SEP TPO PTR MLZ MLY M3L DA2 2MR SAR ALY HYP LYZ AIB SEC PCA NLE".split()
COLUMNS = {
    "chem_comp": "id type mon_nstd_parent_comp_id",
    "chem_comp_atom": "comp_id atom_id type_symbol pdbx_leaving_atom_flag pdbx_stereo_config "
    + " ".join(f"pdbx_model_Cartn_{axis}_ideal" for axis in "xyz"),
    "chem_comp_bond": "comp_id atom_id_1 atom_id_2 value_order",
}


def word(value):
    text = f"{value:.3f}" if isinstance(value, float) else value
    return f'"{text}"' if " " in text or "'" in text else text


print(f"# Made by releng/standards/modified.py from the Chemical Component Dictionary (CC0) in Biotite {biotite.__version__}; do not edit.")
print("data_modified")
for category, columns in COLUMNS.items():
    print("loop_", *(f"_{category}.{column}" for column in columns.split()), sep="\n")
    for name in NAMES:
        table = get_from_ccd(category, name)
        for row in zip(*(table[column].as_array().tolist() for column in columns.split())):
            print(*map(word, row))
