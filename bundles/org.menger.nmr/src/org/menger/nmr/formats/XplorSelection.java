package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.AtomChoice.Field;
import org.menger.nmr.written.Dialect;

/**
 * Parses X-PLOR's selections of atoms, in which "not" binds tighter than "and", and that tighter
 * than "or".
 */
final class XplorSelection {
  /** Real selections nest three or four deep. */
  private static final int DEEPEST = 50;

  private final XplorTokens tokens;

  XplorSelection(XplorTokens tokens) {
    this.tokens = tokens;
  }

  /** Reads the selection whose opening parenthesis comes next. */
  AtomChoice next() {
    return factor(0);
  }

  private AtomChoice either(int depth) {
    List<AtomChoice> parts = new ArrayList<>();
    do {
      parts.add(all(depth));
    } while (tokens.take("OR"));
    return parts.size() == 1 ? parts.get(0) : new AtomChoice.Any(parts);
  }

  private AtomChoice all(int depth) {
    List<AtomChoice> parts = new ArrayList<>();
    do {
      AtomChoice part = factor(depth);
      parts.addAll(part instanceof AtomChoice.All inner ? inner.parts() : List.of(part));
    } while (tokens.take("AND"));
    return parts.size() == 1 ? parts.get(0) : new AtomChoice.All(parts);
  }

  private AtomChoice factor(int depth) {
    Place place = tokens.place();
    if (depth > DEEPEST) {
      throw place.error("The selection is nested more than " + DEEPEST + " deep.");
    }
    if (tokens.take("(")) {
      AtomChoice inner = either(depth + 1);
      if (!tokens.take(")")) {
        String refusal = "The selection needs \"and\", \"or\" or \")\" before %s.";
        throw tokens.place().error(refusal, Source.quote(tokens.next()));
      }
      return depth == 0 ? named(inner) : inner;
    }
    String keyword = tokens.keyword();
    String word = tokens.next();
    return switch (keyword) {
      case "NOT" -> new AtomChoice.Not(factor(depth + 1));
      case "ALL" -> new AtomChoice.All(List.of());
      case "HYDR" -> new AtomChoice.Having(Field.ATOM, "H*");
      case "SEGI", "CHAI" -> having(Field.CHAIN);
      case "RESI" -> having(Field.NUMBER);
      case "RESN" -> having(Field.RESIDUE);
      case "NAME" -> having(Field.ATOM);
      case "ATOM" ->
          new AtomChoice.All(
              List.of(having(Field.CHAIN), having(Field.NUMBER), having(Field.ATOM)));
      default ->
          throw place.error(
              "A selection may use segid, resid, resname, name, atom, and, or and not, but not %s.",
              Source.quote(word));
    };
  }

  private AtomChoice having(Field field) {
    Place place = tokens.place();
    String value = tokens.next();
    while (field == Field.NUMBER
        && value.length() < 20
        && (value.endsWith(":") || tokens.peek().startsWith(":"))) {
      value = value.concat(tokens.next());
    }
    if (value.equals(")")
        || value.equals("(")
        || field == Field.NUMBER && !value.matches("-?\\d{1,8}([A-Z]|:-?\\d{1,8})?|\\*")) {
      String wanted = field == Field.NUMBER ? "residue number" : "name";
      throw place.error(Source.quote(value) + " is no " + wanted + ".");
    }
    return new AtomChoice.Having(field, value);
  }

  /** Gives the usual selection, of one name in one residue, the form that other formats have. */
  private AtomChoice named(AtomChoice site) {
    if (site instanceof AtomChoice.Any any) {
      return new AtomChoice.Any(any.parts().stream().map(this::named).toList());
    }
    List<AtomChoice> parts = site instanceof AtomChoice.All all ? all.parts() : List.of(site);
    List<AtomChoice> choices = parts.stream().filter(AtomChoice.Any.class::isInstance).toList();
    if (choices.size() == 1 && parts.size() <= Field.values().length) {
      // "resid 5 and (name HB1 or name HB2)" is two such names.
      AtomChoice.Any choice = (AtomChoice.Any) choices.get(0);
      return new AtomChoice.Any(
          choice.parts().stream().map(chosen -> named(choosing(parts, choice, chosen))).toList());
    }
    Map<Field, String> values = new EnumMap<>(Field.class);
    for (AtomChoice part : parts) {
      boolean plain =
          part instanceof AtomChoice.Having having
              && values.put(having.field(), having.value()) == null
              && (having.field() == Field.ATOM
                  || having.value().chars().noneMatch(next -> ":*%#".indexOf(next) >= 0));
      if (!plain) {
        return site;
      }
    }
    return values.containsKey(Field.NUMBER) && values.containsKey(Field.ATOM)
        ? new AtomChoice.Named(
            values.getOrDefault(Field.CHAIN, ""),
            values.get(Field.NUMBER),
            values.getOrDefault(Field.RESIDUE, ""),
            values.get(Field.ATOM),
            Dialect.XPLOR)
        : site;
  }

  private static AtomChoice choosing(List<AtomChoice> parts, AtomChoice choice, AtomChoice chosen) {
    List<AtomChoice> all = new ArrayList<>(parts);
    all.remove(choice);
    all.addAll(chosen instanceof AtomChoice.All inner ? inner.parts() : List.of(chosen));
    return new AtomChoice.All(all);
  }
}
