package org.groupeval.weka.internal.support;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.groupeval.InputException;

/** Calls into Weka, whose methods throw plain {@code Exception}, and says what failed. */
public final class Work {
  private Work() {}

  /** Runs a step; a failure becomes an {@link InputException} that starts with {@code failure}. */
  public static <T> T attempt(String failure, Callable<T> step) {
    stopIfAsked();
    try {
      return step.call();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped.");
    } catch (Exception e) {
      stopIfAsked();
      throw new InputException(
          failure
              + ": "
              + (e.getMessage() == null ? e.toString() : e.getMessage().strip())
              + hint(e),
          e);
    }
  }

  /** A CSV column of whole numbers is read as classes, which a regression scheme refuses. */
  private static String hint(Exception e) {
    return String.valueOf(e.getMessage())
            .matches("(?s).*Cannot handle (multi-valued nominal|binary) class.*")
        ? " If the class is a number to predict, make it a numeric attribute; for a CSV file, add"
            + " -numeric."
        : "";
  }

  /** Throws if the thread has been interrupted. */
  public static void stopIfAsked() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped.");
    }
  }
}
