/** Bytes in and out: named sources, the limits on their size, and files replaced whole. */
package org.menger.io.internal.file;
