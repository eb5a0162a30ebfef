/** What both front ends say and write of an NMR ensemble: its summary, its report and its plot. */
package org.menger.study.ensemble;
