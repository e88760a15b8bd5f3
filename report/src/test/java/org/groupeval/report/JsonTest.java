package org.groupeval.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.junit.jupiter.api.Test;

/** Scripts rely on these keys. */
class JsonTest {
  private static JsonNode read(String text) throws IOException {
    assertThat(text.chars()).allMatch(c -> c < 128);
    return new ObjectMapper().readTree(text);
  }

  private static void assertKeys(JsonNode node, String keys) {
    assertThat(node.fieldNames()).toIterable().containsSubsequence(keys.split(" "));
  }

  @Test
  void aReportHasTheReleasedKeysInOrder() throws IOException {
    JsonNode json = read(Format.JSON.render(Examples.report()));
    assertKeys(
        json,
        "groups crossedGroups rows rowsLeftOut method level alpha weighting reference results"
            + " models summary warnings version");
    assertKeys(
        json.at("/results/0"),
        "metric class model role estimate standardError lower upper naiveLower naiveUpper"
            + " designEffect test");
    assertKeys(
        json.at("/results/0/test"),
        "kind margin bound pValue unadjustedPValue rejected message outcome groupsNeeded");
    assertKeys(json.at("/models/0/test"), "kind benchmark bound");
    assertKeys(json.at("/warnings/0"), "code message serious");
    assertThat(json.at("/results/1/class").asText()).isEqualTo(Examples.HOSTILE);
    assertThat(json.get("models").findValuesAsText("role"))
        .containsExactly("candidate", "reference", "candidate", "reference");
  }

  @Test
  void itsNumbersAreThoseWorkedOutByHand() throws IOException {
    JsonNode json = read(Format.JSON.render(Examples.report()));
    // Each group's accuracy is 0.1 from the mean.
    double error = 0.1 / Math.sqrt(20);
    Map.of(
            "/groups",
            20.0,
            "/rows",
            200.0,
            "/models/0/estimate",
            0.8,
            "/results/0/estimate",
            -0.1,
            "/results/0/standardError",
            error,
            "/results/0/lower",
            -0.1 - 1.959964 * error,
            "/results/0/upper",
            -0.1 + 1.959964 * error,
            "/results/0/test/bound",
            -0.1 - 1.644854 * error,
            "/models/0/naiveLower",
            0.8 - 1.959964 * Math.sqrt(0.16 / 200),
            "/models/0/designEffect",
            0.625)
        .forEach(
            (path, value) ->
                assertThat(json.at(path).asDouble()).as(path).isCloseTo(value, within(1e-7)));
    assertThat(
            List.of(
                json.at("/results/0/test/rejected").asBoolean(),
                json.at("/models/0/test/rejected").asBoolean()))
        .containsExactly(true, false);
    assertThat(json.findValuesAsText("outcome")).containsExactly("shown", "unsettled");
    // ((1.645 + 0.842) x 0.1 / 0.01) squared
    assertThat(json.at("/models/0/test/groupsNeeded").asInt()).isEqualTo(619);
  }

  @Test
  void whatIsUndefinedIsNullWithAReason() throws IOException {
    Report report =
        Assessment.of(
                GroupedCounts.builder()
                    .add("1", "\u00e9", "\u00e9")
                    .add("2", "\u00e9", "\u00e9")
                    .build())
            .report()
            .test(Hypothesis.beats(Metric.mcc(), 0.5))
            .build();
    JsonNode result = read(Format.JSON.render(report)).at("/results/0");
    assertThat(List.of(result.get("estimate"), result.get("lower"), result.at("/test/pValue")))
        .allMatch(JsonNode::isNull);
    assertThat(result.findValuesAsText("reason"))
        .hasSize(2)
        .allMatch(reason -> reason.contains("same true class"));
  }

  @Test
  void aPlanHasTheReleasedKeysAndThePapersAnswer() throws IOException {
    JsonNode json = read(Format.JSON.render(Examples.plan()));
    assertKeys(
        json,
        "groups groupSize rows method level alpha weighting metric class kind benchmark expected"
            + " variance targetPower power width fewestGroups mostGroups smallestShowable"
            + " groupSizeNeeded message curve warnings version");
    assertKeys(json.at("/curve/0"), "groups power width");
    assertThat(json.get("groups").asInt()).isEqualTo(23);
  }

  @Test
  void aBatchHoldsAReportForEachDataSet() throws IOException {
    JsonNode json = read(Format.JSON.render(Examples.batch()));
    assertThat(List.of(json.at("/datasets/0/dataset").asText(), json.at("/key/one").asText()))
        .containsExactly(Examples.HOSTILE, "the first");
    JsonNode test = json.at("/datasets/0/results/0/test");
    assertThat(test.get("pValue").asDouble())
        .isCloseTo(2 * test.get("unadjustedPValue").asDouble(), within(1e-15));
  }
}
