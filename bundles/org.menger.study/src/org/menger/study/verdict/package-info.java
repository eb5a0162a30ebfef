/**
 * The verdict as the workbench and the HTML report lay it out, and the edits that mend what it
 * finds.
 */
package org.menger.study.verdict;
