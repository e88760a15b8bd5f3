package org.groupeval.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The words after a command, with errors that name the flag. */
final class Arguments extends GivenOptions {
  private final CommandLine line;
  private final Map<String, String> supplied = new HashMap<>();

  Arguments(Command command, String[] words) {
    // Other commands' flags are parsed too, so that an error can say where they belong.
    List<OptionEntry> known = Flag.all();
    Options options = new Options().addOption("h", "help", false, null);
    known.forEach(
        flag -> options.addOption(new Option(null, flag.id(), !flag.value().isEmpty(), null)));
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
          command.flags().stream().map(flag -> spelt(flag.id())).toList(),
          "See 'groupeval " + command + " --help'.");
    } catch (MissingArgumentException e) {
      OptionEntry flag =
          known.stream()
              .filter(each -> each.id().equals(e.getOption().getLongOpt()))
              .findFirst()
              .orElseThrow();
      throw new InputException(
          spelt(flag.id()) + " needs a value: " + Flag.synopsis(flag) + ".", e);
    } catch (ParseException e) {
      throw new InputException(e.getMessage() + ". See --help.", e);
    }
    for (OptionEntry flag : known) {
      if (!command.takes(flag) && has(flag.id())) {
        throw new InputException(
            spelt(flag.id())
                + " is not an option of "
                + command
                + ". Use "
                + (Command.COMPARE.takes(flag) ? Command.COMPARE : Command.PLAN)
                + ", or leave it out.");
      }
    }
  }

  /** Stands in for a flag that was not given. */
  void supply(String name, String value) {
    supplied.put(name, value);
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
              + " values. To read a second file beside the first, give it with --join.");
    }
    return files.isEmpty() ? null : files.get(0);
  }

  @Override
  public List<String> all(String name) {
    String[] values = line.getOptionValues(name);
    return values != null
        ? List.of(values)
        : line.hasOption(name) ? List.of("") : Stream.ofNullable(supplied.get(name)).toList();
  }

  List<String> all(Flag flag) {
    return all(flag.id());
  }

  @Nullable String text(Flag flag) {
    return text(flag.id());
  }

  @Override
  protected String spelt(String name) {
    return "--" + name;
  }

  @Override
  protected String label(String typed) {
    return CsvFile.tidyLabel(typed);
  }

  /** The column of each label. A label such as "&lt;=50K" may hold "=" itself. */
  Map<String, String> columnsByLabel(Flag flag) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (String value : all(flag)) {
      int at = value.lastIndexOf('=');
      if (at < 1) {
        throw new InputException(
            "Write " + Flag.synopsis(flag) + ", not " + Text.quote(value) + ".");
      }
      String label = value.substring(0, at);
      if (columns.put(label, value.substring(at + 1)) != null) {
        throw new InputException(
            flag + " names " + Text.quote(label) + " twice. Give each class once.");
      }
    }
    return columns;
  }
}
