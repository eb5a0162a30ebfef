/**
 * A piece of work as the command line and the workbench both see it: set-up, outcome and output.
 */
package org.menger.study;
