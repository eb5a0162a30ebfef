/** Frees points and fragments that are stuck on the wrong side of their neighbours. */
package org.menger.refine.repair;
