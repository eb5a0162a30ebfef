/** What the pairs that were not measured say: a radio range, and its sharp cut-off. */
package org.menger.refine.range;
