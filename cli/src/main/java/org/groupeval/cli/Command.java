package org.groupeval.cli;

import java.util.List;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.Text;

/** The commands, with their flags and help. */
enum Command {
  EVALUATE(
      "Intervals for one model, and a test against a benchmark.",
      """
      Usage: groupeval evaluate FILE --group COL --truth COL --predicted COL [...]
      """),
  COMPARE(
      "Paired intervals and tests for one or more candidates against a reference.",
      """
      Usage: groupeval compare FILE --group COL --truth COL --predicted COL
               --reference COL [--metric NAME --margin X] [...]
      """),
  PLAN(
      "How many groups a study needs, from a pilot or from a given variance.",
      """
      Usage: groupeval plan FILE --group COL --truth COL --predicted COL
               --metric NAME (--benchmark X | --reference COL --margin X) [...]
         or: groupeval plan --variance V --expected X --group-size M
               (--benchmark X | --margin X) [...]
      """);

  private static final int HELP_INDENT = 26;

  private final String purpose;
  private final String synopsis;

  Command(String purpose, String synopsis) {
    this.purpose = purpose;
    this.synopsis = synopsis;
  }

  boolean takes(OptionEntry flag) {
    return (flag != Flag.REQUIRE_SHOWN || this != PLAN)
        && switch (flag.section()) {
          case COMPARISON -> this != EVALUATE || flag == SharedOption.MARGIN;
          case STUDY -> this == PLAN;
          case BREAKDOWN -> this != PLAN;
          case SPLIT -> false;
          default -> true;
        };
  }

  List<OptionEntry> flags() {
    return Flag.all().stream().filter(this::takes).toList();
  }

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: groupeval COMMAND [...]
            Intervals, tests and study sizes for predictions whose rows come in groups.

            """);
    for (Command command : values()) {
      text.append(Text.wrap("  %-10s".formatted(command), command.purpose));
    }
    return text + "\nRun 'groupeval COMMAND --help' for its options, or 'groupeval --version'.\n";
  }

  String help() {
    StringBuilder text =
        new StringBuilder(synopsis)
            .append(Text.wrap(purpose))
            .append(
                "FILE is CSV, JSON Lines, Parquet, Excel or Weka's output; - is standard input.\n"
                    + "Give just FILE to see its columns, and a guess at the command.\n");
    OptionEntry.Section section = null;
    for (OptionEntry flag : flags()) {
      if (flag.section() != section) {
        section = flag.section();
        text.append('\n').append(Text.capitalised(Text.id(section))).append(":\n");
      }
      String head = "  " + Flag.synopsis(flag);
      text.append(
          head.length() < HELP_INDENT
              ? Text.wrap(head + " ".repeat(HELP_INDENT - head.length()), flag.help())
              : head + "\n" + Text.wrap(" ".repeat(HELP_INDENT), flag.help()));
    }
    return text.toString();
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
