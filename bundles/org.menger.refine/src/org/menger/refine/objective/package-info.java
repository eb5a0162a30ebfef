/** What is minimized: a list of terms over one vector of unknowns. */
package org.menger.refine.objective;
