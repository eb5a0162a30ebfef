/** Measurements of the solver: the paper's experiments, and the benchmark. */
package org.menger.study.paper;
