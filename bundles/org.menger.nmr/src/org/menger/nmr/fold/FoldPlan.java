package org.menger.nmr.fold;

import java.util.OptionalInt;

/**
 * How much to fold.
 *
 * @param keep how many conformers are wanted
 * @param starts how many starts to run, or empty for as many as it takes
 * @param robust whether to look for misassigned restraints and set them aside
 */
public record FoldPlan(int keep, OptionalInt starts, boolean robust) {}
