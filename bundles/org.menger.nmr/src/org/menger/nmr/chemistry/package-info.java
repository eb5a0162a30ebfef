/**
 * What is known of a molecule before any measurement: its atoms and bonds, their standard geometry,
 * and its likely torsions.
 */
package org.menger.nmr.chemistry;
