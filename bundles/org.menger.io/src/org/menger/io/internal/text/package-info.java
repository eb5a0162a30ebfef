/** From bytes to rows of cells: encodings, lines, delimiters and numbers. */
package org.menger.io.internal.text;
