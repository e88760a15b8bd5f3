package org.groupeval.internal.text;

import java.util.List;
import java.util.StringJoiner;
import org.groupeval.InputException;

/** Makes one group id of several columns. */
public final class GroupIds {
  private GroupIds() {}

  /** A numeric id as text, unrounded. */
  public static String of(double id, String column) {
    if (!(Math.abs(id) < 0x1p53)) {
      throw new InputException(
          "The ids in "
              + Text.quote(column)
              + " were read as numbers, and "
              + id
              + " has too many digits to be told from its neighbours. Read that column as text.");
    }
    return id == Math.rint(id) ? Long.toString((long) id) : Double.toString(id);
  }

  /** One column's part of an id that {@link #join} made of several. */
  public static String part(String id, int place) {
    StringBuilder part = new StringBuilder();
    int at = 0;
    for (int i = 0; i < id.length(); i++) {
      boolean escaped = id.charAt(i) == '\\' && i + 1 < id.length();
      i += escaped ? 1 : 0;
      if (!escaped && id.charAt(i) == '/') {
        at++;
      } else if (at == place) {
        part.append(id.charAt(i));
      }
    }
    return part.toString();
  }

  /** Joins with slashes, escaped so that different parts never give the same id. */
  public static String join(List<String> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    StringJoiner id = new StringJoiner("/");
    for (String part : parts) {
      id.add(part.replace("\\", "\\\\").replace("/", "\\/"));
    }
    return id.toString();
  }
}
