package org.groupeval.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The words after a command, with errors that name the flag. */
final class Arguments {
  private final CommandLine line;

  Arguments(Command command, String[] words) {
    // Other commands' flags are parsed too, so that an error can say where they belong.
    Options options = new Options().addOption("h", "help", false, null);
    for (Flag flag : Flag.values()) {
      options.addOption(new Option(null, Text.id(flag), true, null));
    }
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, words);
    } catch (UnrecognizedOptionException e) {
      throw Choices.misspelt(
          "option",
          e.getOption().replaceFirst("=.*", ""),
          command.flags().stream().map(Flag::toString).toList(),
          "See 'groupeval " + command + " --help'.");
    } catch (MissingArgumentException e) {
      Flag flag = Choices.constant("option", e.getOption().getLongOpt(), Flag.values());
      throw new InputException(flag + " needs a value: " + flag.synopsis() + ".", e);
    } catch (ParseException e) {
      throw new InputException(e.getMessage() + ". See --help.", e);
    }
    for (Flag flag : Flag.values()) {
      if (!command.takes(flag) && !all(flag).isEmpty()) {
        Command owner = Command.COMPARE.takes(flag) ? Command.COMPARE : Command.PLAN;
        throw new InputException(
            flag + " is not an option of " + command + ". Use " + owner + ", or leave it out.");
      }
    }
  }

  boolean helpAsked() {
    return line.hasOption("help");
  }

  /** The one word that belongs to no flag. */
  @Nullable String file() {
    List<String> files = line.getArgList();
    if (files.size() > 1) {
      throw new InputException(
          "Give one file, not "
              + Text.quoted(files)
              + ". Put quotes around a name that has spaces, and repeat a flag for each of its"
              + " values.");
    }
    return files.isEmpty() ? null : files.get(0);
  }

  /** Every value of a repeatable flag. */
  List<String> all(Flag flag) {
    String[] values = line.getOptionValues(Text.id(flag));
    return values == null ? List.of() : List.of(values);
  }

  /** As {@link #all}, where commas part values too. */
  List<String> list(Flag flag) {
    List<String> values = new ArrayList<>();
    for (String value : all(flag)) {
      values.addAll(Arrays.asList(value.split(",")));
    }
    return values;
  }

  /** The column of each label. A label such as "&lt;=50K" may hold "=" itself. */
  Map<String, String> columnsByLabel(Flag flag) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (String value : all(flag)) {
      int at = value.lastIndexOf('=');
      if (at < 1) {
        throw new InputException("Write " + flag.synopsis() + ", not " + Text.quote(value) + ".");
      }
      String label = value.substring(0, at);
      if (columns.put(label, value.substring(at + 1)) != null) {
        throw new InputException(
            flag + " names " + Text.quote(label) + " twice. Give each class once.");
      }
    }
    return columns;
  }

  @Nullable String text(Flag flag) {
    List<String> values = all(flag);
    if (values.size() > 1) {
      throw new InputException(flag + " is given more than once. Give it once.");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  String text(Flag flag, String otherwise) {
    return Objects.requireNonNullElse(text(flag), otherwise);
  }

  @Nullable Double number(Flag flag) {
    String text = text(flag);
    return text == null ? null : Numbers.typed(flag.toString(), text);
  }

  double number(Flag flag, double otherwise) {
    return Objects.requireNonNullElse(number(flag), otherwise);
  }

  @Nullable Long whole(Flag flag) {
    String text = text(flag);
    return text == null ? null : Numbers.typedWhole(flag.toString(), text);
  }

  @Nullable Path path(Flag flag) {
    String text = text(flag);
    return text == null ? null : path(text);
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          Text.quote(text)
              + " is not a file name that this system can use. Rename the file, or give it as"
              + " standard input with -.",
          e);
    }
  }
}
