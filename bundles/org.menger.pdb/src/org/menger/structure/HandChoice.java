package org.menger.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Handedness;
import org.menger.text.TextFormat;

/**
 * A solved molecule with each of its free parts in the natural hand, which distances cannot tell
 * from its mirror image: amino acids are L, and sugars D.
 *
 * @param result the result, mirrored where needed, with findings on its stereocentres
 * @param decided whether anything told the largest part's hand
 */
public record HandChoice(Result result, boolean decided) {
  /**
   * Chooses the hand of a result whose labels name atoms, as a {@link Structure}'s do: A:LYS:12:CA.
   * Other points follow their part. A result that is not in three dimensions is left as it is, and
   * one whose anchors or frame state the hand is only checked.
   */
  public static HandChoice of(Result given) {
    Atom plainPoint = Atom.named(new Residue("", "", 0, ""), "");
    Stream<String> labels = given.coordinates().labels().stream();
    return of(given, labels.map(label -> Atom.parse(label).orElse(plainPoint)).toList());
  }

  /**
   * Chooses the hand where each point's atom is known from elsewhere.
   *
   * @hidden The atoms' package is not promised, and so neither is this method.
   */
  public static HandChoice of(Result given, List<Atom> atoms) {
    if (given.coordinates().dimension() != 3) {
      return new HandChoice(given, false);
    }
    Handedness handedness = new Handedness(atoms);
    int[] votes = handedness.votes(given.coordinates(), given::component, given.componentCount());
    // Anchors, or a frame with a fourth point, are the user's own statement of the hand.
    boolean stated =
        given.isAnchored()
            || given.options().frame().filter(frame -> frame.labels().size() > 3).isPresent();
    Result result = given.mirrored(part -> votes[part] < 0 && !stated);
    boolean decided = !stated && votes[0] != 0;
    int centres = handedness.centreCount();
    String counted = TextFormat.count(centres, "stereocentre");
    List<Finding> findings = new ArrayList<>();
    if (decided) {
      String evidence = centres > 0 ? counted : "the twist of the backbone";
      String statement = "The hand was chosen from " + evidence + ".";
      Finding chosen = Finding.of(FindingKind.HAND_CHOSEN, Severity.NOTE, statement);
      findings.add(chosen.with(Quantity.COUNT, centres));
    }
    List<String> inverted =
        Arrays.stream(handedness.inverted(result.coordinates()))
            .mapToObj(atom -> atoms.get(atom).label())
            .toList();
    if (!inverted.isEmpty()) {
      boolean one = inverted.size() == 1;
      String statement =
          "%s of %s %s inverted: %s."
              .formatted(inverted.size(), counted, one ? "is" : "are", TextFormat.list(inverted));
      findings.add(
          Finding.of(FindingKind.INVERTED_CENTRES, Severity.WARNING, statement)
              .about(inverted)
              .withRemedy("Check the geometry at " + (one ? "that atom." : "those atoms.")));
    }
    return new HandChoice(result.withFindings(findings), decided);
  }
}
