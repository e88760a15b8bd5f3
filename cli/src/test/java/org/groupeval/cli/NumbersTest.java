package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static final String ROWS =
      "g,t,p,q\na,1,2,1\na,3,2.0,3.5\nb,5,8.000,4\nc,7,8e0,7\nc,NA,1,1\n";

  @Test
  void aMetricImpliesNumbersAndEveryNotationReadsAlike() throws IOException {
    assertThat(
            Cli.json(ROWS, "evaluate -" + Cli.COLUMNS + " --metric rmse")
                .at("/results/0/estimate")
                .asDouble())
        .isCloseTo(Math.sqrt(3), within(1e-12));
    assertThat(
            Cli.json(
                ROWS.replace(',', ';').replace('.', ','),
                "evaluate -" + Cli.COLUMNS + " --numeric"))
        .isEqualTo(Cli.json(ROWS, "evaluate -" + Cli.COLUMNS + " --numeric"));
    assertThat(
            Cli.json(ROWS, "compare - --group g --value p --reference-value q")
                .at("/results/0/estimate")
                .asDouble())
        .isCloseTo(0.9, within(1e-12));
  }

  @Test
  void quickDecimalsAreThoseOfJavasOwnParser() throws IOException {
    Random random = new Random(1);
    List<String> numbers =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(15))
                        .toPlainString())
            .toList();
    JsonNode groups =
        Cli.json(
                "g,v\n"
                    + IntStream.range(0, 500)
                        .mapToObj(i -> i + "," + numbers.get(i) + "\n")
                        .collect(Collectors.joining()),
                "evaluate - --group g --value v --per-group")
            .get("perGroup");
    assertThat(groups)
        .hasSize(500)
        .allMatch(
            group ->
                group.get("estimate").asDouble()
                    == Double.parseDouble(numbers.get(group.get("id").asInt())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--metric rmse --benchmark 5%|own units",
        "--metric bias --benchmark 1|within a margin",
        "--numeric --metric accuracy|these rows hold numbers",
        "--metric rmse --method conservative|Use guarded",
        "--numeric --positive 1|no positive class",
        "--metric rmse --margin 1|needs a reference",
        "--metric observed-expected --positive 1 --margin 1.25|give 0.25"
      })
  void slipsAreRefused(String flags, String message) {
    Cli.assertRefused(Cli.run(ROWS, "evaluate -" + Cli.COLUMNS + " " + flags), message);
  }

  @Test
  void aMissingPredictionIsRefusedWithItsLine() {
    Cli.assertRefused(
        Cli.run(ROWS.replace("8.000", "NaN"), "evaluate -" + Cli.COLUMNS + " --numeric"),
        "line 4",
        "no prediction");
  }

  @Test
  void scoresThatAreNoProbabilitiesAreRefused() {
    Cli.assertRefused(
        Cli.run(
            "g,t,s\na,x,2.5\nb,y,-1\n",
            "evaluate - --group g --truth t --score s --positive x --metric brier"),
        "needs probabilities");
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "csv", "latex"})
  void everyFormatTakesNumbers(String format) {
    assertThat(
            Cli.run(
                    ROWS,
                    "compare -"
                        + Cli.COLUMNS
                        + " --reference q --numeric --per-group --format "
                        + format)
                .succeeded())
        .contains("correlation");
  }

  @Test
  void amountsTakenForClassesPointToRmse() {
    IntFunction<String> decimals = i -> i % 12 + "," + i + ".5," + i + ".25\n";
    IntFunction<String> whole = i -> i % 12 + "," + i + "," + i / 2 * 2 + "\n";
    Function<IntFunction<String>, Run> run =
        row ->
            Cli.run(
                IntStream.range(0, 60).mapToObj(row).collect(Collectors.joining("", "g,t,p\n", "")),
                "evaluate -" + Cli.COLUMNS);
    Cli.assertRefused(run.apply(decimals), "such as rmse");
    assertThat(Run.unwrapped(run.apply(whole).succeeded()))
        .contains("60 different numbers were taken for classes");
  }
}
