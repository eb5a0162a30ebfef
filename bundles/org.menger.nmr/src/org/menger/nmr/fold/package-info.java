/** Folds an {@link org.menger.nmr.model.Experiment} into conformers. */
package org.menger.nmr.fold;
