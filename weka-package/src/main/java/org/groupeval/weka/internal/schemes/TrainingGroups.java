package org.groupeval.weka.internal.schemes;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.IdParts;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Misread;
import org.groupeval.internal.text.Text;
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

  private static final String NAME_KEY = KEY + ".name";
  private static final String LOOKS_KEY = KEY + ".looks";
  private static final String FORMS_KEY = KEY + ".forms";
  private static final String SUBJECTS_KEY = KEY + ".subjects";
  private static final String STEMS_KEY = KEY + ".stems";

  private TrainingGroups() {}

  /** A copy of the header that knows these groups. */
  public static Instances record(Instances header, KnownRows rows) {
    Properties metadata = new Properties();
    metadata.setProperty(NAME_KEY, rows.groupName());
    metadata.setProperty(KEY, digests(rows.groups(), id -> id));
    metadata.setProperty(LOOKS_KEY, digests(rows.groups(), Labels::idLooks));
    metadata.setProperty(FORMS_KEY, digests(rows.groups(), Leaks::form));
    metadata.setProperty(SUBJECTS_KEY, digests(Leaks.subjects(rows.groups()), id -> id));
    metadata.setProperty(STEMS_KEY, digests(Leaks.starts(rows.groups(), IdParts::stem), id -> id));
    return Pretrained.withClass(
        header,
        header.classAttribute().isNumeric()
            ? new Attribute(header.classAttribute().name(), new ProtectedProperties(metadata))
            : new Attribute(
                header.classAttribute().name(),
                GroupedRows.labels(header.classAttribute()),
                new ProtectedProperties(metadata)));
  }

  /**
   * Warnings about test groups that the model was trained on; empty if its header does not say, or
   * is about another grouping or another form of id.
   */
  public static Optional<List<Warning>> check(Instances header, KnownRows test) {
    Optional<ProtectedProperties> metadata =
        Optional.ofNullable(header.classAttribute().getMetadata());
    List<String> trained =
        columns(metadata.map(own -> own.getProperty(NAME_KEY)).orElse(test.groupName()));
    List<String> tested = columns(test.groupName());
    boolean same = Set.copyOf(trained).equals(Set.copyOf(tested));
    List<String> ids =
        test.groups().stream()
            .distinct()
            .map(
                id ->
                    same && !trained.equals(tested)
                        ? GroupIds.join(
                            trained.stream()
                                .map(column -> GroupIds.part(id, tested.indexOf(column)))
                                .toList())
                        : id)
            .toList();
    Function<String, List<String>> recorded =
        key ->
            metadata
                .map(own -> own.getProperty(key))
                .map(digests -> List.of(digests.split(" ")))
                .orElse(List.of());
    BiPredicate<String, UnaryOperator<String>> shares =
        (key, view) ->
            !Collections.disjoint(
                Set.copyOf(recorded.apply(key)),
                ids.stream().map(view).map(TrainingGroups::digest).toList());
    // Sessions and subjects are both numbered from 1, so such a match would be chance.
    if (!same
        && trained.stream().anyMatch(ColumnNames::isOccasion)
            != tested.stream().anyMatch(ColumnNames::isOccasion)) {
      return Optional.empty();
    }
    if (shares.test(KEY, id -> id)) {
      return Optional.of(
          Leaks.between(recorded.apply(KEY), ids.stream().map(TrainingGroups::digest).toList()));
    }
    if (shares.test(LOOKS_KEY, Labels::idLooks)) {
      return Optional.of(List.of(Leaks.speltAlike(", as 7 and 007 do")));
    }
    List<Warning> alike =
        Leaks.sameStarts(
            inCommon(recorded.apply(SUBJECTS_KEY), Leaks.subjects(ids)) > 0,
            inCommon(recorded.apply(STEMS_KEY), Leaks.starts(ids, IdParts::stem)));
    if (!alike.isEmpty()) {
      return Optional.of(alike);
    }
    boolean comparable =
        recorded.apply(FORMS_KEY).isEmpty()
            ? !recorded.apply(KEY).isEmpty()
            : shares.test(FORMS_KEY, Leaks::form);
    return same && comparable ? Optional.of(List.of()) : Optional.empty();
  }

  private static long inCommon(List<String> digests, Set<String> texts) {
    return texts.stream().map(TrainingGroups::digest).filter(Set.copyOf(digests)::contains).count();
  }

  private static String digests(Collection<String> ids, UnaryOperator<String> view) {
    return ids.stream()
        .distinct()
        .map(view)
        .map(TrainingGroups::digest)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** Why {@link #check} could not tell. */
  public static String whyUnknown(Instances header, KnownRows test) {
    return Optional.ofNullable(header.classAttribute().getMetadata())
        .map(own -> own.getProperty(NAME_KEY))
        .map(
            name ->
                Set.copyOf(columns(name)).equals(Set.copyOf(columns(test.groupName())))
                    ? "its training ids have another form"
                    : "its training rows were grouped by " + Text.quote(name))
        .orElse("the model does not say");
  }

  private static List<String> columns(String name) {
    return List.of(Misread.unmarked(name).toLowerCase(Locale.ROOT).split(","));
  }

  private static String digest(String id) {
    return java.util
        .UUID
        .nameUUIDFromBytes(id.replaceFirst("^(\\d+)\\.0$", "$1").getBytes(StandardCharsets.UTF_8))
        .toString()
        .substring(0, 18);
  }
}
