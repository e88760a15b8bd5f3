package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groupeval.internal.text.Version;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;

class StoredCountsTest {
  static GroupedCounts sample() {
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .groupName("patient")
            .crossedName("reader")
            .scoredClasses(List.of("ill"));
    builder
        .row("O'Neil, \"007\"", "ill")
        .crossed("r1")
        .predicted("ill")
        .reference("well")
        .scores(0.9)
        .referenceScores(0.4)
        .weight(2)
        .add();
    builder
        .row("\u00e9\n\ud83d\ude00", "well")
        .crossed("r2")
        .predicted(null)
        .reference("well")
        .scores(0.2)
        .referenceScores(0.5)
        .count(3)
        .add();
    builder.row("p3", null).count(4).add();
    return builder.build();
  }

  @Test
  void formatOneStillOpensAsTextAndAsASerialisedObject() throws Exception {
    Path folder = Project.file("core/src/test/resources");
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(folder.resolve("counts-format-1.ser")))) {
      for (GroupedCounts counts :
          List.of(
              GroupedCounts.decode(Project.read(folder.resolve("counts-format-1.txt")).strip()),
              (GroupedCounts) in.readObject())) {
        assertThat(counts.groups()).containsExactly("O'Neil, \"007\"", "\u00e9\n\ud83d\ude00");
        Comparison comparison = Comparison.of(counts);
        assertThat(comparison.interval(Metric.accuracy()).estimate())
            .isCloseTo(0.4 - 0.6, within(1e-12));
        assertThat(comparison.interval(Metric.auc("ill")).estimate()).isEqualTo(1);
        assertThat(comparison.toString())
            .isEqualTo(Comparison.of(sample()).toString())
            .contains("4 rows with no true class");
      }
    }
  }

  @Test
  void formatTwoKeepsWarningsAndMissingScores() {
    Warning warning = new Warning(Warning.Code.TUNED_BY_ROW, "It's tuned by row.");
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .scoredClasses(List.of("a"))
            .allowMissingScores()
            .warnings(List.of(warning));
    builder.row("g1", "a").predicted("a").scores(Double.NaN).add();
    builder.row("g2", "b").predicted("a").scores(0.5).add();
    assertThat(builder.build().encode()).startsWith("groupeval-counts.2.");
    assertThat(sample().encode()).startsWith("groupeval-counts.1.");
    for (String text :
        List.of(
            builder.build().encode(),
            Project.read(Project.file("core/src/test/resources/counts-format-2.txt")).strip())) {
      Assessment read = Assessment.of(GroupedCounts.decode(text));
      assertThat(read.warnings()).contains(warning);
      assertThat(read.interval(Metric.accuracy()).estimate()).isEqualTo(0.5);
      assertThat(read.interval(Metric.auc("a")).reason().orElseThrow())
          .contains("not a number in 1 row");
    }
  }

  @Property(seed = "1", tries = 20)
  void countsSurviveEncoding(@ForAll long seed) {
    GroupedCounts counts = Data.counts(Data.random(seed));
    assertThat(counts.encode()).matches("[\\w.-]+");
    assertThat(Comparison.of(GroupedCounts.decode(counts.encode())).toString())
        .isEqualTo(Comparison.of(counts).toString());
  }

  @Property(seed = "2", tries = 300)
  void cutOrChangedCountsAreRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String text = sample().encode();
    int at = random.nextInt(text.length());
    assertThatThrownBy(() -> GroupedCounts.decode(text.substring(0, at)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(
            () ->
                GroupedCounts.decode(
                    text.substring(0, at)
                        + (char) (text.charAt(at) ^ (1 + random.nextInt(127)))
                        + text.substring(at + 1)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aFuzzedPayloadWithAGoodChecksumNeverCrashes() throws IOException {
    byte[] payload =
        new InflaterInputStream(
                new ByteArrayInputStream(
                    Base64.getUrlDecoder().decode(sample().encode().split("\\.")[2])))
            .readAllBytes();
    Random random = new Random(1);
    int refused = 0;
    for (int attempt = 0; attempt < 3000; attempt++) {
      byte[] changed = payload.clone();
      changed[random.nextInt(changed.length)] = (byte) random.nextInt();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
        out.write(changed);
      }
      Throwable error =
          catchThrowable(
              () ->
                  Assessment.of(
                          GroupedCounts.decode(
                              sealed(
                                  "1."
                                      + Base64.getUrlEncoder()
                                          .withoutPadding()
                                          .encodeToString(packed.toByteArray()))))
                      .toString());
      if (error != null) {
        assertThat(error).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isPositive();
    assertThatThrownBy(() -> GroupedCounts.decode(sealed("9.AAAA")))
        .hasMessageContaining("Upgrade");
  }

  private static String sealed(String rest) {
    CRC32 crc = new CRC32();
    crc.update(("groupeval-counts." + rest).getBytes(StandardCharsets.UTF_8));
    return "groupeval-counts." + rest + "." + Long.toHexString(crc.getValue());
  }

  @Test
  void theVersionIsTheSameEverywhere() {
    assertThat(Project.read(Project.file("pom.xml")))
        .contains("<version>" + Version.NUMBER + "</version>");
    assertThat(Project.read(Project.file("Description.props")))
        .contains("\nVersion=" + Version.NUMBER + "\n");
  }
}
