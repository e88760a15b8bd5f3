package org.groupeval.weka.internal.results;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import org.groupeval.weka.internal.schemes.NamedFiles;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A value of {@link ResultColumns#TEST_ROWS}: {@code rows-TEST-TRAINING} and, from version 2,
 * {@code -text-SUM} and perhaps {@code -files-SUM}.
 *
 * @param numbers of the numbers that Weka holds, which paired classifiers share
 * @param text of what those numbers stand for; empty in version 1
 * @param files of the files that the classifier names; empty if there are none
 */
public record RowChecksums(String numbers, String text, String files) {
  private static final String TEXT = "-text-";
  private static final String FILES = "-files-";

  public static RowChecksums of(Instances train, Instances test, Classifier classifier) {
    return new RowChecksums(
        "rows-" + numbers(test) + "-" + numbers(train),
        text(train, test),
        NamedFiles.checksum(classifier, train.relationName()).orElse(""));
  }

  public static RowChecksums parse(String stored) {
    String[] files = stored.split(FILES, 2);
    String[] text = files[0].split(TEXT, 2);
    return new RowChecksums(
        text[0], text.length > 1 ? text[1] : "", files.length > 1 ? files[1] : "");
  }

  public String encode() {
    return numbers + TEXT + text + (files.isEmpty() ? "" : FILES + files);
  }

  private static String numbers(Instances rows) {
    CRC32 sum = new CRC32();
    ByteBuffer values = ByteBuffer.allocate(Double.BYTES * (rows.numAttributes() + 1));
    for (Instance row : rows) {
      values.clear().asDoubleBuffer().put(row.toDoubleArray()).put(row.weight());
      sum.update(values);
    }
    return Long.toHexString(sum.getValue());
  }

  private static String text(Instances train, Instances test) {
    CRC32 sum = new CRC32();
    for (int index = 0; index < test.numAttributes(); index++) {
      Attribute attribute = test.attribute(index);
      sum.update(attribute.toString().getBytes(StandardCharsets.UTF_8));
      if (attribute.isString() || attribute.isRelationValued()) {
        for (Instances rows : List.of(train, test)) {
          for (Instance row : rows) {
            sum.update(row.toString(index).getBytes(StandardCharsets.UTF_8));
          }
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }
}
