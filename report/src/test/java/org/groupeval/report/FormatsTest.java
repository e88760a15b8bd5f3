package org.groupeval.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats for people and spreadsheets. */
class FormatsTest {
  private static List<NamedCsvRecord> table(String text) {
    return CsvReader.builder().ofNamedCsvRecord(text).stream().toList();
  }

  @Test
  void csvKeepsItsColumnsAndRunsNoFormula() {
    String text = Format.CSV.render(Examples.report());
    assertThat(text)
        .startsWith(
            "role,model,metric,class,estimate,standardError,lower,upper,naiveLower,naiveUpper,designEffect,kind,benchmark,margin,bound,pValue,unadjustedPValue,rejected,reference,groups,crossedGroups,rows,rowsLeftOut,method,level,alpha,weighting,reason,code,message");
    List<NamedCsvRecord> lines = table(text);
    assertThat(lines)
        .extracting(line -> line.getField("role"))
        .startsWith(
            "candidate",
            "reference",
            "difference",
            "candidate",
            "reference",
            "difference",
            "warning");
    assertThat(Double.parseDouble(lines.get(2).getField("estimate")))
        .isCloseTo(-0.1, within(1e-12));
    assertThat(List.of(lines.get(3).getField("class"), lines.get(6).getField("message")))
        .containsOnly("'" + Examples.HOSTILE);
  }

  @Test
  void csvHoldsPlansAndBatches() {
    assertThat(table(Format.CSV.render(Examples.plan())))
        .extracting(line -> line.getField("role") + line.getField("groups"))
        .startsWith("plan23", "curve2");
    assertThat(table(Format.CSV.render(Examples.batch())))
        .extracting(line -> line.getField("role"))
        .contains("difference", "key");
  }

  @Test
  void htmlIsSelfContainedAndKeepsTextAsText() {
    for (String page :
        List.of(Format.HTML.render(Examples.report()), Format.HTML.render(Examples.batch()))) {
      assertThat(page)
          .contains("=&lt;b&gt;&amp;50%_$", "0.8000", "data:image/png;base64,", "Hong, Lim and Bae")
          .doesNotContain("<b>", "<it>", "http");
    }
    assertThat(Format.HTML.render(Examples.report()))
        .containsSubsequence(
            "Verdicts", "class=\"shown\"", "Warnings", "<table>", "Notes", "groupeval &lt;it&gt;");
    assertThat(Format.HTML.render(Examples.plan(), "again"))
        .contains("A study of 23 groups", "<pre>again</pre>");
  }

  @Test
  void latexEscapesAndKeepsItsTablesWhole() {
    for (String text :
        List.of(Format.LATEX.render(Examples.report()), Format.LATEX.render(Examples.batch()))) {
      assertThat(text)
          .contains("=\\textless{}b\\textgreater{}\\&50\\%\\_\\$", "0.8000 & 0.7562 to 0.8438")
          .endsWith("\\end{table}\n")
          .doesNotContain(Examples.HOSTILE);
      assertThat(text.chars().filter(c -> c == '{').count())
          .isEqualTo(text.chars().filter(c -> c == '}').count());
    }
    assertThatThrownBy(() -> Format.LATEX.render(Examples.plan())).hasMessageContaining("Use text");
  }

  @Test
  void textFitsEightyColumns() {
    for (String text :
        List.of(
            Format.TEXT.render(Examples.report()),
            Format.TEXT.render(Examples.batch()),
            Format.TEXT.render(Examples.plan()))) {
      assertThat(text.lines()).hasSizeGreaterThan(5).allMatch(line -> line.length() <= 80);
    }
    assertThat(Format.TEXT.render(Examples.batch()))
        .containsPattern("one +0.8000 +0.7562 to 0.8438 +-0.1000 +-0.1438 +<0.0001 \\+");
  }

  @Test
  void everyChartIsDrawnAsPngAndSvg(@TempDir Path folder) throws IOException {
    List<Chart> charts =
        Stream.concat(
                Chart.of(Examples.report()).stream(),
                Stream.of(Chart.of(Examples.plan()), Chart.of(Examples.batch())))
            .toList();
    assertThat(charts)
        .extracting(Chart::name)
        .containsExactly("intervals", "difference", "groups", "power", "forest");
    for (Chart chart : charts) {
      chart.save(folder.resolve("chart.png"));
      chart.save(folder.resolve("chart.svg"));
      java.awt.image.BufferedImage image =
          javax.imageio.ImageIO.read(folder.resolve("chart.png").toFile());
      assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
          .contains(Plot.MAIN.getRGB());
      assertThat(folder.resolve("chart.svg")).content().contains("<svg").doesNotContain("<b>");
    }
  }
}
