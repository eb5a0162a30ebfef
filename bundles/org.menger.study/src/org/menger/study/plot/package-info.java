/** The plots of a run beside its scene, and the list of all figures that both front ends draw. */
package org.menger.study.plot;
