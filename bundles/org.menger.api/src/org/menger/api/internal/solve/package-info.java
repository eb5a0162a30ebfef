/** One solve from end to end: check, split, choose a method, solve, refine and examine. */
package org.menger.api.internal.solve;
