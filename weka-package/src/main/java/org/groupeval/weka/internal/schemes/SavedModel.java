package org.groupeval.weka.internal.schemes;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.groupeval.InputException;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** A trained model with the header that it was trained on, in Weka's own file format. */
public record SavedModel(Classifier model, Instances header) {
  /** Reads what Weka's Explorer or its -d option wrote. */
  public static SavedModel read(Path file) {
    return readIfWhole(file)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " does not hold a classifier with its training header. Save the model"
                        + " again, from the Explorer or with -d."));
  }

  static Optional<SavedModel> readIfWhole(Path file) {
    Object[] objects =
        Work.attempt(
            "Cannot read the model " + file,
            () -> {
              try (InputStream in = Files.newInputStream(file)) {
                return SerializationHelper.readAll(isZipped(file) ? new GZIPInputStream(in) : in);
              }
            });
    return objects.length > 1
            && objects[0] instanceof Classifier model
            && objects[1] instanceof Instances header
            && header.classIndex() >= 0
        ? Optional.of(new SavedModel(model, header))
        : Optional.empty();
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) {
    WholeFile.write(
        file,
        Work.attempt(
            "Cannot save the model",
            () -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              SerializationHelper.writeAll(
                  isZipped(file) ? new GZIPOutputStream(bytes) : bytes,
                  new Object[] {model, header});
              return bytes.toByteArray();
            }));
  }

  private static boolean isZipped(Path file) {
    return file.toString().endsWith(".gz");
  }
}
