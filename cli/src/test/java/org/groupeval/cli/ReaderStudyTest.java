package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic studies in which 12 readers each read 60 cases in two ways. */
class ReaderStudyTest {
  private static final String COLUMNS = " - --group case --truth t --predicted p --metric accuracy";
  private static final String CROSSED = COLUMNS + " --crossed reader";

  private static String study(String column, String arms, boolean shuffled) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (String arm : arms.split(" ")) {
      for (int reader = 0; reader < 12; reader++) {
        double skill = 0.55 + 0.4 * random.nextDouble();
        for (int patient = 0; patient < 60; patient++) {
          int said = (patient + (random.nextDouble() < skill ? 0 : 1)) % 2;
          lines.add(patient + ",R" + reader + "," + arm + "," + patient % 2 + "," + said);
        }
      }
    }
    if (shuffled) {
      Collections.shuffle(lines, random);
    }
    return "case,reader," + column + ",t,p\n" + String.join("\n", lines);
  }

  private static String warnings(String file, String flags) throws IOException {
    return Cli.json(file, "evaluate" + flags).get("warnings").toString();
  }

  @Test
  void theOrderOfTheLinesDoesNotDecideWhoseAnswersArePaired() throws IOException {
    String words = "compare" + CROSSED + " --models arm --baseline a";
    JsonNode sorted = Cli.json(study("arm", "a b", false), words).get("results");
    for (String key : List.of("", " --key case", " --key case,reader")) {
      assertThat(Cli.json(study("arm", "a b", true), words + key).get("results")).isEqualTo(sorted);
    }
  }

  @Test
  void aColumnOfModelsHasNoOtherRole() {
    Cli.assertRefused(
        Cli.run(study("arm", "a", false), "evaluate" + CROSSED + " --models reader"),
        "'reader' is given to --models and to another flag");
  }

  @ParameterizedTest
  @CsvSource({"modality, a b", "ai_assist, 0 1", "session, unaided AI"})
  void pooledArmsAreFlagged(String column, String arms) throws IOException {
    String file = study(column, arms, false);
    assertThat(warnings(file, CROSSED)).contains("each value of '" + column + "'");
    assertThat(warnings(file, CROSSED + " --where " + column + "=" + arms.split(" ")[0]))
        .doesNotContain("stacked-rows");
  }

  @Test
  void readersWhoWereNotNamedAreFlagged() throws IOException {
    String file = study("eye", "left right", false);
    assertThat(warnings(file, COLUMNS)).contains("just these 12", "--crossed");
    assertThat(warnings(file, CROSSED)).doesNotContain("stacked-rows");
    assertThat(warnings(file, COLUMNS + " --by reader")).doesNotContain("stacked-rows");
  }

  @Test
  void anUnsettledVerdictAsksForMoreReadersToo() throws IOException {
    String file = study("arm", "a", false);
    double estimate = Cli.json(file, "evaluate" + CROSSED).at("/results/0/estimate").asDouble();
    JsonNode test =
        Cli.json(file, "evaluate" + CROSSED + " --benchmark " + (estimate - 0.02))
            .at("/results/0/test");
    // 12 readers to 60 cases.
    long readers = (test.get("groupsNeeded").asLong() + 4) / 5;
    assertThat(test.get("message").asText())
        .contains("groups crossed with " + readers + " in column 'reader'");
  }

  @Test
  void theListOfColumnsSaysThatItSawOnlyTheStart() {
    assertThat(Run.unwrapped(Cli.run(study("arm", "a b", false), "evaluate -").err()))
        .contains("values from its first 200 rows");
  }
}
