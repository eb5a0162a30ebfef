package org.menger.io.internal.table;

/** What a list says of an atom, such as CA of LYS. The group is its residue's number, or empty. */
public record AtomName(String name, String residue, String group) {}
