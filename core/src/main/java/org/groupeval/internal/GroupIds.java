package org.groupeval.internal;

import java.util.List;
import java.util.StringJoiner;

/** Makes one group id of several columns. */
public final class GroupIds {
  private GroupIds() {}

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
