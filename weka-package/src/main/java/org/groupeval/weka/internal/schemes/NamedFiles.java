package org.groupeval.weka.internal.schemes;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.OptionHandler;

/** The files that a scheme's options name, such as its costs. Its options do not show an edit. */
public final class NamedFiles {
  /** Options for files that training writes, such as dictionaryFileToSaveTo. */
  private static final Pattern WRITTEN = Pattern.compile("(?i)(?=.*file).*(save|output|log).*");

  private NamedFiles() {}

  /** Of their contents; empty if there are none. */
  public static Optional<String> checksum(Classifier classifier, String relation) {
    List<Object> parts = Parts.of(classifier);
    List<String> written =
        parts.stream().flatMap(part -> Parts.options(part, WRITTEN).values().stream()).toList();
    List<File> files =
        parts.stream()
            .filter(OptionHandler.class::isInstance)
            .flatMap(part -> Arrays.stream(((OptionHandler) part).getOptions()))
            .filter(word -> !written.contains(word))
            .filter(word -> word.matches(".*[./\\\\].*"))
            .distinct()
            // In a folder, Weka looks for costs under the data set's name.
            .flatMap(
                word ->
                    Stream.of(new File(word), new File(word, relation + CostMatrix.FILE_EXTENSION)))
            .filter(File::isFile)
            .toList();
    if (files.isEmpty()) {
      return Optional.empty();
    }
    CRC32 sum = new CRC32();
    for (File file : files) {
      sum.update(Work.attempt("Cannot read " + file, () -> Files.readAllBytes(file.toPath())));
    }
    // Weka's editor can change costs that came from a file, and keep the file's name.
    sum.update(Schemes.costMatrices(classifier).toString().getBytes(StandardCharsets.UTF_8));
    return Optional.of(Long.toHexString(sum.getValue()));
  }
}
