package org.menger.study;

import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.api.internal.result.Solution;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.text.TextFormat;
import org.menger.pdb.Atom;
import org.menger.pdb.Handedness;

/**
 * A molecule with each of its free parts in the natural hand.
 *
 * @param result the result, mirrored where needed, with sentences on its stereocentres
 * @param decided whether anything told the largest part's hand
 */
record HandChoice(Solution result, boolean decided) {

  static HandChoice of(List<Atom> atoms, Solution given) {
    Handedness handedness = new Handedness(atoms);
    int[] votes = handedness.votes(given.coordinates(), given::component, given.componentCount());
    // Anchors, or a frame with a fourth point, are the user's own statement of the hand.
    boolean stated =
        given.problem().anchors().isPresent()
            || given.options().frame().filter(frame -> frame.labels().size() > 3).isPresent();
    List<RigidMotion> motions =
        Arrays.stream(votes)
            .mapToObj(
                vote ->
                    new RigidMotion(
                        CommonOps_DDRM.diag(1, 1, vote < 0 && !stated ? -1 : 1), new double[3]))
            .toList();
    Solution result = given.moved(motions);
    boolean decided = !stated && votes[0] != 0;
    List<String> notes =
        decided
            ? List.of(
                "The hand was chosen from "
                    + (handedness.centreCount() > 0
                        ? TextFormat.count(handedness.centreCount(), "stereocentre")
                        : "the twist of the backbone")
                    + ".")
            : List.of();
    List<String> inverted =
        Arrays.stream(handedness.inverted(result.coordinates()))
            .mapToObj(atom -> atoms.get(atom).label())
            .toList();
    List<String> warnings =
        inverted.isEmpty()
            ? List.of()
            : List.of(
                inverted.size()
                    + " of "
                    + TextFormat.count(handedness.centreCount(), "stereocentre")
                    + (inverted.size() == 1 ? " is" : " are")
                    + " inverted: "
                    + TextFormat.list(inverted)
                    + ".");
    return new HandChoice(result.with(result.account().adding(notes, warnings)), decided);
  }
}
