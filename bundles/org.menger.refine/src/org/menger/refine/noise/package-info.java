/** What the residuals say of the noise: its model, its size and its gross errors. */
package org.menger.refine.noise;
