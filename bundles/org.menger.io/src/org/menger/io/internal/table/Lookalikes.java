package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.site.DeviceLabels;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/** Warns of names that were kept apart, though they differ only in case or in spaces. */
public final class Lookalikes {
  private Lookalikes() {}

  /** Doubts such names of devices, unless a distance between them shows that they are two. */
  public static void amongPoints(Table table, Problem problem) {
    List<String> names = new DeviceLabels(problem).names();
    Map<String, List<String>> groupOf = new LinkedHashMap<>();
    Spelling.alike(names).forEach(group -> group.forEach(name -> groupOf.put(name, group)));
    Set<List<String>> groups = new LinkedHashSet<>(groupOf.values());
    groups.removeIf(table.site().stationary()::containsAll);
    for (int pair = 0; pair < problem.pairCount() && !groups.isEmpty(); pair++) {
      List<String> group = groupOf.get(names.get(problem.first(pair)));
      if (group != null
          && problem.lower(pair) > 0
          && group.contains(names.get(problem.second(pair)))) {
        groups.remove(group);
      }
    }
    doubt(table, groups, "were taken for different points");
  }

  /** Doubts the names of columns that were passed over, if an anchor is called nearly so. */
  public static void amongColumns(Table table, List<String> passedOver) {
    List<String> names =
        Stream.concat(passedOver.stream(), table.site().stationary().stream().sorted()).toList();
    List<List<String>> groups = new ArrayList<>(Spelling.alike(names));
    groups.removeIf(
        group -> passedOver.containsAll(group) || Collections.disjoint(passedOver, group));
    doubt(table, groups, "so the column was not taken for the anchor's");
  }

  private static void doubt(Table table, Collection<List<String>> groups, String consequence) {
    if (!groups.isEmpty()) {
      String first = Source.quote(groups.iterator().next().stream());
      String more =
          groups.size() == 1
              ? ""
              : " The same holds for " + TextFormat.count(groups.size() - 1L, "other name") + ".";
      table.doubt(
          first + " differ only in case or in spaces, and " + consequence + "." + more,
          Advice.SPELL_ALIKE);
    }
  }
}
