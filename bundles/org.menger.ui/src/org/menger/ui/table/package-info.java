/** A table that paints only what is in sight, and so shows any number of rows. */
package org.menger.ui.table;
