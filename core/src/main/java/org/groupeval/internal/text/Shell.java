package org.groupeval.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands for people to paste. */
public final class Shell {
  private Shell() {}

  /** The words as one line, quoted as a POSIX shell needs. */
  public static String line(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
