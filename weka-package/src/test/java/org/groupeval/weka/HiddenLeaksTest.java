package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.SupervisedFilter;
import weka.filters.supervised.attribute.Discretize;
import weka.filters.supervised.instance.ClassBalancer;
import weka.filters.unsupervised.attribute.Normalize;
import weka.filters.unsupervised.instance.RemoveMisclassified;

/**
 * Leaks and damage that the ids alone do not show, each beside the sound case that must stay quiet.
 */
class HiddenLeaksTest {
  private static final Splitter FOLDS = Splitter.folds(3, 1);

  @TempDir Path folder;

  /** Synthetic noise: 30 patients of one class each, with 4 visits of 2 rows. */
  private String file(String name, String header, IntFunction<String> ids) throws IOException {
    Random random = new Random(1);
    return Files.writeString(
            folder.resolve(name),
            IntStream.range(0, 240)
                .mapToObj(
                    row ->
                        ids.apply(row)
                            + ","
                            + random.nextGaussian()
                            + ","
                            + (row / 8 % 3 == 0 ? "ill" : "well")
                            + "\n")
                .collect(Collectors.joining("", header + ",x,y\n", "")))
        .toString();
  }

  private static String run(String flags, String... files) {
    List<String> words = new ArrayList<>(List.of(files));
    words.addAll(List.of(flags.split(" ")));
    if (!words.contains("-l")) {
      words.addAll(List.of("-W", J48.class.getName()));
    }
    return Run.unwrapped(EvaluationCommand.run(words));
  }

  private static List<Warning.Code> codes(GroupedResult result) {
    return result.assessment().warnings().stream().map(Warning::code).toList();
  }

  @Test
  void aSubjectSplitByItsVisitsIsFlagged() throws IOException {
    String visits =
        file("visits.csv", "id,visit,site", row -> row / 8 + "," + row / 2 % 4 + "," + row / 80);
    assertThat(run("-x 3 -group id,visit", "-t", visits))
        .contains("30 values of 'id' make 120 groups");
    assertThat(run("-x 3 -group visit", "-t", visits)).contains("'id' looks like the patient");
    assertThat(run("-x 3 -group site,id", "-t", visits)).doesNotContain("both training and test");
    String names =
        file("names.csv", "file", row -> "data2/scan_P" + row / 8 + "_v" + row / 2 % 4 + ".wav");
    assertThat(run("-x 3 -group file", "-t", names)).contains("just 30 different codes");
    assertThat(run("-x 3 -group file -group-pattern P(\\d+)", "-t", names))
        .doesNotContain("both training and test");
  }

  @Test
  void aSupervisedFilterBeforeTheSplitIsFlagged() throws Exception {
    for (Filter filter : List.of(new Discretize(), new ClassBalancer(), new Normalize())) {
      Instances data = Sets.marked();
      filter.setInputFormat(data);
      FilteredClassifier inside = new FilteredClassifier();
      inside.setFilter(filter);
      assertThat(
              codes(
                      new GroupedEvaluation()
                          .evaluate(new J48(), Filter.useFilter(data, filter), FOLDS))
                  .contains(Warning.Code.FILTERED_FIRST))
          .isEqualTo(filter instanceof SupervisedFilter);
      assertThat(codes(new GroupedEvaluation().evaluate(inside, data, FOLDS)))
          .doesNotContain(Warning.Code.FILTERED_FIRST);
    }
  }

  @Test
  void aSavedModelSeesIdsThatAreWrittenAnotherWayOrSaysThatItCannot() throws IOException {
    String model = folder.resolve("a.model").toString();
    run(
        "-x 3 -group patient",
        "-t",
        file("train.csv", "patient", row -> "" + row / 8),
        "-d",
        model);
    assertThat(
            run(
                "-group patient",
                "-l",
                model,
                "-T",
                file("zeros.csv", "patient", row -> "00" + row / 8)))
        .contains("only in how they are written");
    assertThat(
            run(
                "-group patient",
                "-l",
                model,
                "-T",
                file("named.csv", "patient", row -> "P" + row / 8)))
        .contains("Not checked", "another form");
    assertThat(
            run(
                "-group patient",
                "-l",
                model,
                "-T",
                file("new.csv", "patient", row -> "" + (100 + row / 8))))
        .doesNotContain("Not checked", "optimistic");
  }

  @Test
  void trainingRowsUnderNewIdsAreSeen() throws IOException {
    assertThat(
            run(
                "-group patient",
                "-t",
                file("train.csv", "patient", row -> "" + row / 8),
                "-T",
                file("test.csv", "patient", row -> "" + (100 + row / 8))))
        .contains("240 of the 240 test rows are copies");
  }

  @Test
  void rescaledIdsAreNotTakenForShared() throws Exception {
    Instances data =
        Sets.arff(
            "@attribute patient numeric\n@attribute x numeric\n@attribute y {a,b}\n@data\n"
                + IntStream.range(0, 240)
                    .mapToObj(
                        row ->
                            row / 8 + "," + Math.sin(row) + "," + (row % 3 == 0 ? "a" : "b") + "\n")
                    .collect(Collectors.joining()));
    List<Instances> halves = new ArrayList<>();
    for (Instances half :
        List.of(Sets.subjects(data, id -> id < 15), Sets.subjects(data, id -> id >= 15))) {
      Normalize filter = new Normalize();
      filter.setInputFormat(half);
      halves.add(Filter.useFilter(half, filter));
    }
    GroupedResult result =
        GroupedEvaluation.groupedBy("patient").evaluate(new J48(), halves.get(0), halves.get(1));
    assertThat(codes(result)).doesNotContain(Warning.Code.SHARED_GROUPS);
    assertThat(Run.unwrapped(result.toString())).contains("a filter has rescaled the ids");
  }

  @Test
  void aDamagedFeatureIsAWarningAndNoMereNote() throws IOException {
    String train =
        file("train.csv", "patient,mood", row -> row / 8 + "," + (row % 2 == 0 ? "good" : "bad"));
    assertThat(
            run(
                "-group patient",
                "-t",
                train,
                "-T",
                file(
                    "case.csv",
                    "patient,mood",
                    row -> "n" + row / 8 + "," + (row % 2 == 0 ? "Good" : "bad"))))
        .contains("did not know the value of 'mood'");
    assertThat(
            run(
                "-group patient",
                "-t",
                train,
                "-T",
                file("blank.csv", "patient,mood", row -> "n" + row / 8 + ",")))
        .contains("No test row has a value in 'mood'");
    assertThat(
            run(
                "-group patient",
                "-t",
                train,
                "-T",
                file(
                    "rare.csv",
                    "patient,mood",
                    row -> "n" + row / 8 + "," + (row == 0 ? "fair" : "bad"))))
        .doesNotContain("far worse");
    assertThat(
            run(
                "-x 3 -group patient",
                "-t",
                file(
                    "cell.csv",
                    "patient,age",
                    row -> row / 8 + "," + (row == 5 ? "n.d." : row % 50))))
        .contains("may do far worse");
  }

  @Test
  void costsFollowTheClassesThatWereNamed() throws IOException {
    String data = file("costs.csv", "patient", row -> "" + row / 8);
    String costs = Files.writeString(folder.resolve("costs.txt"), "2 2\n0 1\n10 0\n").toString();
    Function<String, String> zeroR =
        order ->
            Run.unwrapped(
                EvaluationCommand.run(
                    List.of(
                        "-t",
                        data,
                        "-m",
                        costs,
                        "-group",
                        "patient",
                        "-x",
                        "5",
                        "-classes",
                        order,
                        "-W",
                        "weka.classifiers.rules.ZeroR")));
    // ZeroR calls everyone well, and a third are ill.
    assertThat(zeroR.apply("well,ill"))
        .contains("expected-cost 3.3333", "in the order 'well' and 'ill'");
    assertThat(zeroR.apply("ill,well")).contains("expected-cost 0.3333");
  }

  @Test
  void aBinarisedIdIsNotSuggestedAsTheGroup() {
    assertThat(OtherGroups.likeliest(List.of("subject=s01", "subject=s02", "x"))).isEmpty();
  }

  @Test
  void removingTheHardRowsIsFlagged() throws Exception {
    Instances data = Sets.marked();
    RemoveMisclassified filter = new RemoveMisclassified();
    filter.setClassifier(new J48());
    filter.setInputFormat(data);
    assertThat(
            codes(
                new GroupedEvaluation().evaluate(new J48(), Filter.useFilter(data, filter), FOLDS)))
        .contains(Warning.Code.FILTERED_FIRST);
  }

  @Test
  void aSavedModelKeepsTheDoubtAboutItsPrebuiltMember() throws IOException {
    String train = file("train.csv", "patient", row -> "" + row / 8);
    String test = file("test.csv", "patient", row -> "" + (100 + row / 8));
    String member = folder.resolve("member.model").toString();
    String vote = folder.resolve("vote.model").toString();
    run("-x 3 -group patient", "-t", test, "-d", member);
    EvaluationCommand.run(
        List.of(
            "-t",
            train,
            "-T",
            test,
            "-group",
            "patient",
            "-d",
            vote,
            "-W",
            "weka.classifiers.meta.Vote",
            "--",
            "-P",
            member,
            "-B",
            J48.class.getName()));
    assertThat(run("-group patient", "-l", vote, "-T", test)).contains("trained beforehand");
  }

  @Test
  void aModelGroupedBySessionSaysNothingOfSubjects() throws IOException {
    String model = folder.resolve("a.model").toString();
    run(
        "-x 3 -group session",
        "-t",
        file("train.csv", "subject,session", row -> row / 8 + "," + row / 8),
        "-d",
        model);
    String test = file("test.csv", "subject,session", row -> row / 8 + "," + (100 + row / 8));
    assertThat(run("-group session", "-l", model, "-T", test))
        .contains("compared by 'session' alone");
    assertThat(run("-group subject", "-l", model, "-T", test))
        .contains("Not checked", "grouped by 'session'")
        .doesNotContain("also had rows in training");
  }

  @Test
  void idsOfAnotherFormAreNoAllClear() throws IOException {
    assertThat(
            run(
                "-group patient",
                "-t",
                file("train.csv", "patient", row -> "" + row / 8),
                "-T",
                file("test.csv", "patient", row -> "S" + row / 8)))
        .contains("in different forms");
  }

  @ParameterizedTest
  @CsvSource({
    "P%d_%d, OTHER_GROUP",
    "%d_V%d, OTHER_GROUP",
    "S%02dT%d, OTHER_GROUP",
    "%03d-%d, NOT_CHECKED"
  })
  void aVisitInTheIdIsSeenInOneFileOrAcrossTwo(String form, Warning.Code code) throws IOException {
    String found = "\"" + code + "\"";
    String both =
        file("both.csv", "patient", row -> String.format(Locale.ROOT, form, row / 8, 1 + row % 2));
    assertThat(run("-x 3 -group patient -format json", "-t", both)).contains(found, "just 30");
    String model = folder.resolve("a.model").toString();
    String first = file("1.csv", "patient", row -> String.format(Locale.ROOT, form, row / 8, 1));
    String again = file("2.csv", "patient", row -> String.format(Locale.ROOT, form, row / 8, 2));
    String others =
        file("3.csv", "patient", row -> String.format(Locale.ROOT, form, 30 + row / 8, 2));
    String flags = "-group patient -format json";
    assertThat(run(flags, "-t", first, "-T", again, "-d", model)).contains(found, "same code");
    assertThat(run(flags, "-l", model, "-T", again)).contains(found, "same code");
    assertThat(run(flags, "-t", first, "-T", others)).doesNotContain("same code");
    assertThat(run(flags, "-l", model, "-T", others)).doesNotContain("same code");
  }

  @Test
  void aFewSitesInTheIdsAreNoSubjects() throws IOException {
    assertThat(
            run(
                "-x 3 -group patient",
                "-t",
                file("a.csv", "patient", row -> row / 80 + "-" + (1 + row / 8))))
        .doesNotContain("different codes");
  }

  @Test
  void aMarkedSubjectIsStillSeenUnderAnotherGroup() throws IOException {
    String header = "group:patient,session,site";
    String data = file("a.csv", header, row -> row / 8 + "," + row / 4 + "," + row / 24);
    assertThat(run("-x 3 -group session", "-t", data)).contains("'patient' looks like the patient");
    assertThat(run("-x 3 -group site", "-t", data)).doesNotContain("looks like the patient");
    assertThat(
            run(
                "-group session",
                "-t",
                file("1.csv", header, row -> row / 8 + "," + row / 8 + ",1"),
                "-T",
                file("2.csv", header, row -> row / 8 + "," + (100 + row / 8) + ",1")))
        .contains("compared by 'session' alone");
  }

  @Test
  void testRowsThatABatchOfClassBalancerLeftAloneAreNotFlagged() throws Exception {
    Instances train = Sets.subjects(Sets.marked(), id -> id < 15);
    Instances test = Sets.subjects(Sets.marked(), id -> id >= 15);
    for (Instances fitted : List.of(train, test)) {
      Filter filter = new ClassBalancer();
      filter.setInputFormat(fitted);
      Instances first = Filter.useFilter(fitted, filter);
      Instances tested = fitted.equals(test) ? first : Filter.useFilter(test, filter);
      assertThat(
              codes(new GroupedEvaluation().evaluate(new J48(), train, tested))
                  .contains(Warning.Code.FILTERED_FIRST))
          .isEqualTo(fitted.equals(test));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "file, S%03dR%02d.edf",
    "subject, s%02d_rec%d.wav",
    "name, phon_R01_S%02d_%d",
    "file, data/s%02d/rec%d.wav",
    "file, trial%2$d_subject%1$02d.csv",
    "id, a%2$02d_s%1$02d_t01.csv"
  })
  void theSubjectIsFoundWhereverANameHasIt(String column, String form) throws IOException {
    String data = file("a.csv", column, row -> String.format(Locale.ROOT, form, row / 8, row % 4));
    assertThat(run("-x 3 -group " + column, "-t", data)).contains("just 30 different codes");
  }

  @ParameterizedTest
  @CsvSource({
    "P%03d_V1, P%03d_V2",
    "P%03d, P%03d_2",
    "P%03d, P%03d_aug",
    "OAS2_%04d_MR1, OAS2_%04d_MR2"
  })
  void aFewReturningSubjectsAreSeenUnderAnySplit(String first, String again) throws IOException {
    String data =
        file(
            "a.csv",
            "patient",
            row -> String.format(Locale.ROOT, row < 80 && row % 2 == 1 ? again : first, row / 8));
    for (String split : List.of("-x 3", "-split-percentage 50", "-split-percentage 80")) {
      assertThat(run(split + " -group patient", "-t", data)).contains("with a group pattern");
    }
  }

  @Test
  void aSiteAfterTheNumberIsOnlyANote() throws IOException {
    String data =
        file("a.csv", "patient", row -> "P" + row / 8 % 15 + (row < 120 ? "_Oslo" : "_Bern"));
    assertThat(run("-x 3 -group patient -format json", "-t", data))
        .contains("not-checked")
        .doesNotContain("other-group");
  }
}
