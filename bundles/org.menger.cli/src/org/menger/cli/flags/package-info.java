/** The groups of flags that several commands share. */
package org.menger.cli.flags;
