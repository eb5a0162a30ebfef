/** The stages that take the best layout of a search to the final answer. */
package org.menger.refine.finish;
