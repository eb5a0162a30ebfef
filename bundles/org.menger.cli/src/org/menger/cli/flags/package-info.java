/** The syntax of a command, and the groups of flags that several share. */
package org.menger.cli.flags;
