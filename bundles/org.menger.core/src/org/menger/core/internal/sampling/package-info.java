/** Makes problems with known answers, by the rules and from the examples of Qi and Yuan's paper. */
package org.menger.core.internal.sampling;
