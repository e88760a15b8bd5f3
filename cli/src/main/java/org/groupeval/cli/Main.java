package org.groupeval.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.Shell;
import org.groupeval.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code groupeval}. */
@Command(
    name = "groupeval",
    mixinStandardHelpOptions = true,
    version = "groupeval " + Version.NUMBER,
    description = "Intervals, tests and study sizes for predictions whose rows come in groups.",
    footer = "%nRun 'groupeval COMMAND --help' for a command's options.")
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command, and exits with 0, or with 2 on bad input or usage. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Spares picocli loading converters and Groovy support that no flag needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        run(args, System.in, new java.io.FileOutputStream(java.io.FileDescriptor.out), System.err));
  }

  static int run(String[] args, InputStream in, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = new PrintWriter(stdout, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(stderr, true, StandardCharsets.UTF_8);
    try {
      execute(
          args,
          new Console(
              in,
              out,
              Shell.line(Stream.concat(Stream.of("groupeval"), Arrays.stream(args)).toList())));
      if (out.checkError()) {
        throw new InputException("The output could not be written. Check that the disk has room.");
      }
      return 0;
    } catch (CommandLine.UnmatchedArgumentException e) {
      err.println(
          "groupeval: "
              + e.getMessage()
              + "."
              + (e.getSuggestions().isEmpty()
                  ? ""
                  : " Did you mean " + String.join(" or ", e.getSuggestions()) + "?")
              + " See --help.");
    } catch (CommandLine.ParameterException e) {
      err.println("groupeval: " + e.getMessage() + ". See --help.");
    } catch (InputException e) {
      err.println("groupeval: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      err.println(
          "groupeval: The data does not fit in Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Give it more, as in 'java -Xmx4g -jar groupeval.jar' or"
              + " JAVA_OPTS=-Xmx4g.");
    }
    return BAD_INPUT;
  }

  private static void execute(String[] args, Console console) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("evaluate", new Evaluate());
    jobs.put("compare", new Compare());
    jobs.put("plan", new PlanStudy());
    // Reading a command's annotations takes tens of milliseconds, so only the one asked for is
    // read.
    if (args.length > 0 && jobs.containsKey(args[0])) {
      jobs.keySet().retainAll(Set.of(args[0]));
    }
    jobs.forEach(line::addSubcommand);
    line.setExpandAtFiles(false)
        .setOut(console.out())
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    CommandLine.ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    if (!parsed.hasSubcommand()) {
      throw new InputException("Name a command: evaluate, compare or plan. See --help.");
    }
    ((Job) parsed.subcommand().commandSpec().userObject()).run(console);
  }
}
