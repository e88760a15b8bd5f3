package org.groupeval.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Shell;
import org.groupeval.internal.text.Version;

/** The entry point of {@code groupeval}. */
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  /**
   * Runs a command, and exits with 0; with 1 if a claim that had to be shown was not; or with 2 on
   * bad input or usage.
   */
  public static void main(String[] args) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    // Commons Math takes some 30 ms to load its tables, which another core can do meanwhile.
    Thread loader = new Thread(() -> Beta.regularizedBeta(0.5, 20, Erf.erfInv(0.5)));
    loader.start();
    int status = run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err);
    // Java 17 can crash if it writes its class archive while a thread is loading classes.
    loader.join();
    System.exit(status);
  }

  static int run(String[] args, InputStream in, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = new PrintWriter(stdout, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(stderr, true, StandardCharsets.UTF_8);
    try {
      Output output = execute(args, in);
      out.print(output.text());
      if (out.checkError()) {
        throw new InputException("The output could not be written. Check that the disk has room.");
      }
      return output.failsGate() ? 1 : 0;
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

  private record Output(String text, boolean failsGate) {}

  private static Output execute(String[] args, InputStream in) {
    if (args.length == 0) {
      throw new InputException("Name a command: evaluate, compare or plan. See --help.");
    }
    if (List.of("-h", "--help", "help").contains(args[0])) {
      return new Output(Command.overview(), false);
    }
    if (List.of("-V", "--version").contains(args[0])) {
      return new Output("groupeval " + Version.NUMBER + "\n", false);
    }
    Command command = Choices.constant("command", args[0], Command.values());
    Arguments arguments = new Arguments(command, Arrays.copyOfRange(args, 1, args.length));
    if (arguments.helpAsked()) {
      return new Output(command.help(), false);
    }
    Job job = new Job(arguments, in, "groupeval " + Shell.line(List.of(args)));
    String text =
        switch (command) {
          case EVALUATE -> job.evaluate();
          case COMPARE -> job.compare();
          case PLAN -> job.plan();
        };
    return new Output(text, job.failsGate());
  }
}
