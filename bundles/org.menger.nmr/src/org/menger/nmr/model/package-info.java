/**
 * A molecule's atoms and bonds, and restraints on them: what readers make, and folding and judging
 * use.
 */
package org.menger.nmr.model;
