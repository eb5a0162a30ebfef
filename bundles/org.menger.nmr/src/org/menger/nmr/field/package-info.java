/**
 * The cost of a conformation, as terms of the common objective. Costs are in units of kT, and
 * lengths in ångströms.
 */
package org.menger.nmr.field;
