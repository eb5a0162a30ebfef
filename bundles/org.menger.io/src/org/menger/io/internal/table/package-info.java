/** From rows to a table: recognizes its header, labels and decimal mark, and gathers its values. */
package org.menger.io.internal.table;
