/** Quantiles and tails, for estimates of noise and tests of residuals. */
package org.menger.core.internal.statistics;
