/** One reader or writer for each format of distances and positions. */
package org.menger.io.internal.formats;
