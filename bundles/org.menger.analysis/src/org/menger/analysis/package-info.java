/** Judges a layout: what the data leaves open, which measurements are suspect, and error bars. */
package org.menger.analysis;
