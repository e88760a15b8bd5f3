package org.groupeval.report;

import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.summary.ConfusionTable;
import org.groupeval.internal.text.HtmlText;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Version;
import org.jspecify.annotations.Nullable;

/** One self-contained page. All text passes through {@link #tag}, which escapes it. */
final class Html {
  private static final String STYLE =
      """
      body{font:16px/1.5 system-ui,sans-serif;color:#1c2530;background:#fff;max-width:52rem;margin:2rem auto;padding:0 1rem;overflow-wrap:break-word}
      h1{font-size:1.6rem}h2{font-size:1.2rem;margin-top:2rem;border-bottom:1px solid #ccd3da}
      table{border-collapse:collapse;width:100%;font-variant-numeric:tabular-nums}
      th,td{padding:.25rem .6rem;text-align:left;border-bottom:1px solid #e4e8ec}
      td:first-child{min-width:6rem}.number{text-align:right;white-space:nowrap}.heading{font-weight:600}
      .indented td:first-child{padding-left:1.6rem}.plain{margin:.3rem 0}
      .verdict,.shown,.refuted,.warning{padding:.6rem .9rem;border-left:4px solid #56626e;background:#f1f3f5}
      .shown{border-color:#1b7f4b;background:#eaf6ef}.warning{border-color:#c77700;background:#fff6e6}
      .refuted{border-color:#b03000;background:#fbece6}
      .note,.routine,figcaption{font-size:.9rem;color:#4a5560}figure{margin:1.5rem 0;break-inside:avoid}img{width:100%;height:auto}
      pre{white-space:pre-wrap;background:#f1f3f5;padding:.6rem .9rem}
      """;

  private final StringBuilder out = new StringBuilder();

  private Html(String title) {
    out.append(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<head>\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    tag("title", "", title);
    out.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
    tag("h1", "", title);
  }

  static String of(Report report) {
    Html page = new Html(report.title());
    page.results(report, "h2");
    page.out.append(
        HtmlText.of(
            Chart.models(report).stream()
                .flatMap(
                    model ->
                        ConfusionTable.of(
                            model.summary().cells(),
                            model.model(),
                            "Confusion matrix: " + model.name())
                            .stream())
                .toList(),
            "h2"));
    page.tag("h2", "", "Charts");
    page.charts(() -> Chart.of(report));
    return page.finish(report.settings(), MethodWords.of(report), report.command().orElse(null));
  }

  static String of(Plan plan, @Nullable String command) {
    Html page = new Html("Study plan");
    List<String> paragraphs = plan.paragraphs();
    page.tag("p", "verdict", paragraphs.get(0));
    paragraphs.stream().skip(1).forEach(paragraph -> page.tag("p", "", paragraph));
    page.charts(() -> List.of(Chart.of(plan)));
    page.warnings(plan.warnings(), "h2");
    return page.finish(plan.settings(), MethodWords.of(plan), command);
  }

  static String of(Batch batch) {
    Html page = new Html("Group-aware analysis");
    page.tag("p", "", BatchTable.introduction(batch));
    page.charts(() -> List.of(Chart.of(batch)));
    batch
        .reports()
        .forEach(
            (name, report) -> {
              page.tag("h2", "", name);
              page.results(report, "h3");
            });
    page.tag("h2", "", "Key");
    batch.key().forEach((name, meaning) -> page.tag("p", "note", name + ": " + meaning));
    return page.finish(
        batch.first().settings(),
        MethodWords.of(batch.first()),
        batch.first().command().orElse(null));
  }

  private void results(Report report, String heading) {
    out.append(HtmlText.of(Page.of(report).sections(), heading));
  }

  private void warnings(List<Warning> warnings, String heading) {
    tag(heading, "", "Warnings");
    if (warnings.isEmpty()) {
      tag("p", "", "None.");
    }
    warnings.forEach(
        warning -> tag("p", warning.code().isSerious() ? "warning" : "routine", warning.message()));
  }

  private void charts(Supplier<List<Chart>> charts) {
    try {
      for (Chart chart : charts.get()) {
        String data = Base64.getEncoder().encodeToString(chart.png());
        out.append("<figure><img alt=\"")
            .append(HtmlText.escape(chart.title()))
            .append("\" src=\"data:image/png;base64,")
            .append(data)
            .append("\">");
        tag("figcaption", "", chart.caption());
        out.append("</figure>\n");
      }
    } catch (InputException noFonts) {
      tag("p", "warning", String.valueOf(noFonts.getMessage()));
    }
  }

  private String finish(Settings settings, String method, @Nullable String command) {
    tag("h2", "", "Method");
    tag("p", "", method);
    tag("p", "note", MethodWords.CITATION);
    tag("h2", "", "To repeat this");
    tag("p", "", "groupeval " + Version.NUMBER + "; " + settings + ".");
    if (command != null) {
      tag("pre", "", command);
    }
    return out.append("</body>\n</html>\n").toString();
  }

  private void tag(String name, String style, String text) {
    out.append(HtmlText.tag(name, style, text));
  }
}
