/**
 * What pictures of a molecule are made from: its sequence, its cartoon, its contacts and its
 * backbone angles.
 */
package org.menger.study.molecule;
