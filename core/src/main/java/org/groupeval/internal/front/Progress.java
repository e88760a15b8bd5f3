package org.groupeval.internal.front;

import java.util.concurrent.TimeUnit;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One line of progress on a terminal, for work that has lasted a second. Silent elsewhere. */
public final class Progress implements AutoCloseable {
  private static final long PAUSE_NANOS = 250_000_000L;

  private final boolean terminal = onTerminal();
  private long due = System.nanoTime() + 4 * PAUSE_NANOS;
  private int shown;
  private boolean closed;
  private java.util.@Nullable Timer timer;

  /** Replaces the line on show. */
  public synchronized void show(String message) {
    long now = System.nanoTime();
    if (terminal && !closed && now - due >= 0) {
      due = now + PAUSE_NANOS;
      draw(Text.shorten(Text.printable(message), Text.WIDTH - 1));
    }
  }

  /** Shows a message, with the seconds that have passed, until this is closed. */
  public synchronized void showSoon(String message) {
    if (terminal && timer == null) {
      long start = System.nanoTime();
      timer = new java.util.Timer("groupeval progress", true);
      timer.schedule(
          new java.util.TimerTask() {
            @Override
            public void run() {
              show(
                  message
                      + ": "
                      + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                      + " s");
            }
          },
          1000,
          1000);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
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
