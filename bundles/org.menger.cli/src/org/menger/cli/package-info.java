/** The commands. They gather input, hand it to the study bundle and print; none loads SWT. */
package org.menger.cli;
