/** How an objective is minimized: L-BFGS under a multilevel preconditioner. */
package org.menger.refine.descent;
