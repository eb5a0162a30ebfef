/** What the commands print on: the two streams and the progress bar. */
package org.menger.cli.terminal;
