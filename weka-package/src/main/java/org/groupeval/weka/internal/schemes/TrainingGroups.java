package org.groupeval.weka.internal.schemes;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.front.Leaks;
import org.groupeval.weka.internal.data.GroupedRows;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/**
 * A model's training groups, kept in its header as digests, so that a later test can be checked for
 * leaks. They are plain text in the class attribute's metadata, which Weka saves and otherwise
 * ignores.
 */
public final class TrainingGroups {
  /** The number is the version of this stored format. */
  private static final String KEY = "groupeval.training-groups.1";

  private TrainingGroups() {}

  /** A copy of the header that knows these groups. */
  public static Instances record(Instances header, Collection<String> groups) {
    Properties metadata = new Properties();
    metadata.setProperty(
        KEY,
        groups.stream()
            .distinct()
            .map(TrainingGroups::digest)
            .sorted()
            .collect(Collectors.joining(" ")));
    return Pretrained.withClass(
        header,
        new Attribute(
            header.classAttribute().name(),
            GroupedRows.labels(header.classAttribute()),
            new ProtectedProperties(metadata)));
  }

  /** Warnings about test groups that the model was trained on; empty if its header does not say. */
  public static Optional<List<Warning>> check(Instances header, Collection<String> test) {
    return Optional.ofNullable(header.classAttribute().getMetadata())
        .map(metadata -> metadata.getProperty(KEY))
        .map(
            digests ->
                Leaks.between(
                    List.of(digests.split(" ")),
                    test.stream().distinct().map(TrainingGroups::digest).toList()));
  }

  private static String digest(String id) {
    return java.util
        .UUID
        .nameUUIDFromBytes(id.replaceFirst("^(\\d+)\\.0$", "$1").getBytes(StandardCharsets.UTF_8))
        .toString()
        .substring(0, 18);
  }
}
