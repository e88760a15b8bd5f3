package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.internal.text.Version;
import org.groupeval.testing.Docs;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.classification.Label;

/** What must hold in another JVM. */
class OutsideIT {
  @TempDir Path folder;

  @Test
  void aModelLoadsWithoutOurJars() throws IOException {
    GroupedLabelFactory factory = new GroupedLabelFactory("subject");
    Model<Label> model =
        Samples.forest(3)
            .train(
                GroupedSplit.of(
                        new org.tribuo.datasource.ListDataSource<>(
                            Samples.sample().getData(),
                            factory,
                            new org.tribuo.provenance.SimpleDataSourceProvenance(
                                "sample", factory)),
                        "subject",
                        org.groupeval.Splitter.holdout(0.5, 1))
                    .get(0)
                    .train());
    model.serializeToFile(folder.resolve("model.pb"));
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(folder.resolve("model.ser")))) {
      out.writeObject(model);
    }
    Files.writeString(
        folder.resolve("Load.java"),
        """
        class Load {
          public static void main(String[] args) throws Exception {
            System.out.println(org.tribuo.Model.deserializeFromFile(java.nio.file.Path.of("model.pb")).getFeatureIDMap().size());
            System.out.println(((org.tribuo.Model<?>) new java.io.ObjectInputStream(new java.io.FileInputStream("model.ser")).readObject()).getFeatureIDMap().size());
          }
        }\
        """);
    String tribuoOnly =
        Arrays.stream(Project.file("tribuo-module/target/lib").toFile().listFiles())
            .filter(jar -> !jar.getName().startsWith("groupeval"))
            .map(File::getPath)
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            Run.of(folder, Map.of(), List.of(Run.java(), "-cp", tribuoOnly, "Load.java"))
                .succeeded()
                .lines())
        .containsExactly("6", "6");
  }

  @Test
  void theDemoAndTheExamplesInTheDocsRun() throws IOException {
    assertThat(Run.shell(folder, "bin/demo tribuo").succeeded())
        .contains("95% interval", "noninferior");
    String classPath =
        Project.file("tribuo-module/target/classes")
            + File.pathSeparator
            + Project.file("tribuo-module/target/lib")
            + "/*";
    assertThat(Docs.runJava("docs/tribuo.md", folder, classPath))
        .contains("Macro Average", "Holm", "A study of");
  }

  @Test
  void theRegressionExampleRuns() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("parkinsons.csv"), Project.shared("data/parkinsons.csv"));
    assertThat(
            Docs.runJava(
                "docs/numbers.md",
                folder,
                Project.file("tribuo-module/target/classes")
                    + File.pathSeparator
                    + Project.file("tribuo-module/target/lib")
                    + "/*"))
        .contains("correlation");
  }

  @Test
  void tribuosOwnProgramPrintsIntervalsWithOurFactory() throws IOException {
    List<String> lines =
        Files.readAllLines(Project.file("examples/sample.csv")).stream()
            .map(line -> line.replaceFirst("^s0?(?=\\d)", ""))
            .toList();
    Files.write(folder.resolve("all.csv"), lines);
    Files.writeString(
        folder.resolve("config.xml"),
"""
<config>
  <component name="grouped" type="org.groupeval.tribuo.GroupedLabelFactory"><property name="group" value="subject"/></component>
  <component name="trainer" type="org.tribuo.classification.dtree.CARTClassificationTrainer"/>
</config>
""");
    assertThat(
            Run.of(
                    folder,
                    Map.of(),
                    Stream.concat(
                            Stream.of(
                                Run.java(),
                                "-cp",
                                Project.file("tribuo-module/target/classes")
                                    + File.pathSeparator
                                    + Project.file("tribuo-module/target/lib")
                                    + "/*"),
                            Stream.of(
                                "org.tribuo.data.ConfigurableTrainTest -c config.xml -a grouped -t trainer -s CSV --csv-response-name activity -u all.csv -v all.csv"
                                    .split(" ")))
                        .toList())
                .succeeded())
        .contains("Macro Average", "30 groups (subject)", "95% interval");
  }

  @Test
  void loadingAndReportsWorkOnTheModulePath() throws IOException {
    Files.writeString(
        folder.resolve("module-info.java"),
        "module user { requires org.groupeval.tribuo; requires org.groupeval.report; }");
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package user;
        import org.groupeval.tribuo.*;
        public class Main {
          public static void main(String[] args) {
            var data = GroupedData.loadCsv(java.nio.file.Path.of(args[0]), "activity", "subject");
            var model = org.tribuo.classification.baseline.DummyClassifierTrainer.createStratifiedTrainer(1).train(data);
            var report = GroupedLabelEvaluator.groupedBy("subject").evaluate(model, data).report().build();
            for (var format : org.groupeval.report.Format.values()) System.out.println(format.render(report));
          }
        }
        """);
    Path target = Project.file("tribuo-module/target");
    String modules =
        Stream.concat(
                Stream.of(target.resolve("groupeval-tribuo-" + Version.NUMBER + ".jar").toFile()),
                Arrays.stream(target.resolve("lib").toFile().listFiles()))
            .filter(
                jar ->
                    jar.getName()
                        .matches(
                            "(groupeval-(?!test)|tribuo-(core|classification-core|regression-core|util|math)|olcut|protobuf|fastcsv|commons-math|jackson-core|jfreechart|VectorGraphics).*"))
            .map(File::getPath)
            .collect(Collectors.joining(File.pathSeparator));
    Run.of(
            folder,
            Map.of(),
            List.of(
                Run.java(),
                "-m",
                "jdk.compiler/com.sun.tools.javac.Main",
                "-p",
                modules,
                "-d",
                "out",
                "module-info.java",
                "Main.java"))
        .succeeded();
    assertThat(
            Run.of(
                    folder,
                    Map.of(),
                    List.of(
                        Run.java(),
                        "-Djava.awt.headless=true",
                        "-p",
                        modules + File.pathSeparator + "out",
                        "-m",
                        "user/user.Main",
                        Project.file("examples/sample.csv").toString()))
                .succeeded())
        .contains("30 groups", "\"estimate\"", "data:image/png");
  }
}
