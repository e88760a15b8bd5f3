package org.groupeval.internal.text;

import java.util.Arrays;
import java.util.List;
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

  /** The serious ones, or the routine ones. */
  public static Page.Section section(List<Warning> warnings, boolean serious) {
    return new Page.Section(
        serious ? "Warnings" : "Notes",
        true,
        Page.paragraphs(
            serious ? Page.Style.WARNING : Page.Style.ROUTINE,
            warnings.stream()
                .filter(warning -> warning.code().isSerious() == serious)
                .map(Warning::message)
                .toList()));
  }

  /** Both kinds under their headings; nothing if there are none. */
  public static String listed(List<Warning> warnings) {
    return PlainText.of(section(warnings, true)) + PlainText.of(section(warnings, false));
  }
}
