package org.groupeval.internal;

/** One line of progress on a terminal, for work that has lasted a second. Silent elsewhere. */
public final class Progress implements AutoCloseable {
  private static final long PAUSE_NANOS = 250_000_000L;

  private final boolean terminal = onTerminal();
  private long due = System.nanoTime() + 4 * PAUSE_NANOS;
  private int shown;

  /** Replaces the line on show. */
  public synchronized void show(String message) {
    long now = System.nanoTime();
    if (terminal && now - due >= 0) {
      due = now + PAUSE_NANOS;
      draw(Text.shorten(Text.printable(message), Text.WIDTH - 1));
    }
  }

  @Override
  public synchronized void close() {
    if (shown > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    System.err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    System.err.flush();
    shown = line.length();
  }

  // Java cannot ask about standard error alone, so the scripts in bin/ say what the shell sees.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    String told = System.getProperty("groupeval.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
