/** Reads distances and positions from the files that people have, and writes coordinates. */
package org.menger.io;
