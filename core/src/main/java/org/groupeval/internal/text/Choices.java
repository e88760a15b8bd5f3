package org.groupeval.internal.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Weighting;

/** Finds what a user meant among the names on offer. */
public final class Choices {
  private Choices() {}

  /** The constant with this {@link Text#id}, in any letter case. */
  public static <E extends Enum<E>> E constant(String what, String name, E[] constants) {
    List<String> ids = Arrays.stream(constants).map(Text::id).toList();
    return constants[index(what, name, ids)];
  }

  /** The method that users call {@code name}. */
  public static Method method(String name) {
    return constant("method", name, Method.values());
  }

  /** The weighting that users call {@code name}. */
  public static Weighting weighting(String name) {
    return constant("weighting", name, Weighting.values());
  }

  /** Where a name stands: an exact match, or else the only one in another letter case. */
  public static int index(String what, String name, List<String> names) {
    int[] found = matches(name, names);
    if (found.length == 0) {
      throw unknown(what, name, names);
    }
    if (found.length > 1) {
      throw new InputException(
          "More than one "
              + what
              + " is named "
              + Text.quote(name)
              + " (numbers "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + "). Rename one of them.");
    }
    return found[0];
  }

  /** As {@link #index}, where a number that is no name counts from 1. */
  public static int indexOrNumber(String what, String name, List<String> names) {
    return name.matches("[1-9]\\d{0,5}")
            && !names.contains(name)
            && Integer.parseInt(name) <= names.size()
        ? Integer.parseInt(name) - 1
        : index(what, name, names);
  }

  /** Where a name stands exactly, or else in another letter case, or else in another encoding. */
  public static int[] matches(String name, List<String> names) {
    int[] found = where(names, name::equals);
    if (found.length == 0) {
      found = where(names, other -> other.strip().equalsIgnoreCase(name.strip()));
    }
    return found.length > 0 ? found : where(names, other -> Misread.same(name, other));
  }

  private static int[] where(List<String> names, Predicate<String> fits) {
    return IntStream.range(0, names.size()).filter(i -> fits.test(names.get(i))).toArray();
  }

  /** The error for a name that is not on offer, with the nearest one that is. */
  public static InputException unknown(String what, String name, List<String> names) {
    return misspelt(
        what,
        name,
        names,
        "Choose from " + Text.list(names.stream().map(Text::quote).toList(), 20) + ".");
  }

  /** As {@link #unknown}, with other advice than the list of names. */
  public static InputException misspelt(
      String what, String name, List<String> names, String advice) {
    String hint =
        names.stream()
            .filter(known -> !known.isEmpty())
            .min(Comparator.comparingInt(known -> distance(name, known)))
            .map(nearest -> " The nearest is " + Text.quote(nearest) + ".")
            .orElse("");
    return new InputException(
        "There is no " + what + " " + Text.quote(name) + "." + hint + " " + advice);
  }

  private static int distance(String first, String second) {
    String a = Text.shorten(first, 100).toLowerCase(Locale.ROOT);
    String b = Text.shorten(second, 100).toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
