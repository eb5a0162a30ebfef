/** The steps behind the entry point: check, split, choose a method, solve, refine and judge. */
package org.menger.api.internal;
