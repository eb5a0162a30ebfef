/** From an .xlsx workbook to rows of cells, as the spreadsheet shows them. */
package org.menger.io.internal.workbook;
