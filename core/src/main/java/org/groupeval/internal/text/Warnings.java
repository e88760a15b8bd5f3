package org.groupeval.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.groupeval.Warning;

/** Warnings as text. */
public final class Warnings {
  private Warnings() {}

  /** A warning that was kept as text. A code from a later release must not lose the message. */
  public static Warning stored(String code, String message) {
    return new Warning(
        Arrays.stream(Warning.Code.values())
            .filter(known -> known.toString().equals(code))
            .findFirst()
            .orElse(Warning.Code.FILE_READING),
        message);
  }

  /** A list under its heading; nothing if there are none. */
  public static String listed(List<Warning> warnings) {
    return warnings.isEmpty()
        ? ""
        : "\nWarnings\n"
            + warnings.stream()
                .map(warning -> Text.wrap("- ", warning.message()))
                .collect(Collectors.joining());
  }
}
