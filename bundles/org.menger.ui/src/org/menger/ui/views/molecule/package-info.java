/** The views that plot a molecule by its residues. */
package org.menger.ui.views.molecule;
