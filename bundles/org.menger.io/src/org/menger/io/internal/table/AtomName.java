package org.menger.io.internal.table;

/**
 * What a distance list says about an atom.
 *
 * @param name the atom's name, such as CA
 * @param residue its residue's name, such as LYS
 * @param group the residue's number, or empty if the list has none
 */
public record AtomName(String name, String residue, String group) {}
