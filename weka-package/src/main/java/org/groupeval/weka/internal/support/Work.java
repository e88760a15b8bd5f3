package org.groupeval.weka.internal.support;

import java.io.NotSerializableException;
import java.io.StreamCorruptedException;
import java.nio.file.NoSuchFileException;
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

  /** The cause and the fix, for failures whose own message gives neither. */
  private static String hint(Exception e) {
    if (e instanceof NoSuchFileException) {
      return " does not exist. Check its name and folder.";
    }
    if (e instanceof NotSerializableException) {
      return ". Weka cannot save or copy that part of a trained model, as with PrincipalComponents."
          + " Run without saving the model, or leave that part out.";
    }
    if (e instanceof StreamCorruptedException) {
      return ". It is not a model that Weka saved, or is damaged. Check that this is the right"
          + " file.";
    }
    String message = String.valueOf(e.getMessage());
    if (message.contains("Cannot handle numeric class")) {
      return " Check that the right attribute is the class. If its numbers stand for classes, apply"
          + " the filter NumericToNominal to the class. Otherwise choose a scheme that"
          + " predicts numbers, such as REPTree.";
    }
    if (message.contains("Cannot handle multi-valued nominal attributes")) {
      return " If such an attribute holds texts to classify, first apply the filter NominalToString"
          + " to it, and save the data as ARFF. Otherwise remove it, or apply NominalToBinary.";
    }
    if (message.matches("(?is).*(type \"double\" does not|\"experiment_index\" already) exist.*")) {
      return ". Put this database's settings, as DatabaseUtils.props, in Weka's props folder.";
    }
    if (message.contains("Data too long for column")) {
      return ". Add the lines CREATE_STRING=LONGTEXT and LONGTEXT=0 to DatabaseUtils.props, and use"
          + " a new database.";
    }
    if (message.contains("NaN")) {
      return " An infinite value in the data, such as pandas' inf, does this. Leave any such value"
          + " blank, or give it a number.";
    }
    if (message.contains("Illegal options")) {
      return ". The classifier has no such option. If it is one of groupEval's, put it before -W.";
    }
    if (message.contains("non-square cost matrix")) {
      return ". Start the file with the number of classes, twice, and give a line of costs for each"
          + " true class, as Weka's cost matrix editor saves it.";
    }
    if (message.matches("(?s).*Cannot handle (multi-valued nominal|binary) class.*")) {
      return " If the class is a number to predict, make it a numeric attribute, as in an ARFF"
          + " file. For a CSV file in GroupedEvaluation, add -numeric. Otherwise choose a"
          + " scheme for such classes; MultiClassClassifier makes one of a scheme for two.";
    }
    return message.contains("Cannot handle string attributes")
        ? " If those should be numbers, a value such as NA made them text: open the file again with"
            + " 'Invoke options dialog' ticked, and give that value as missingValue. Otherwise"
            + " remove them, or convert them with StringToNominal."
        : "";
  }

  /** Throws if the thread has been interrupted. */
  public static void stopIfAsked() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped.");
    }
  }
}
