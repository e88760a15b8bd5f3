package org.groupeval.internal.front;

/** An option of a command line. */
public interface OptionEntry {
  /** Options that belong together; a command takes whole sections. */
  enum Section {
    COLUMNS,
    FILES,
    SPLIT,
    COMPARISON,
    STATISTICS,
    BREAKDOWN,
    STUDY,
    OUTPUT
  }

  /** Its name, without dashes. */
  String id();

  Section section();

  /** A word for its value; empty for a switch. */
  String value();

  /** Other options are named in it with two dashes. */
  String help();
}
