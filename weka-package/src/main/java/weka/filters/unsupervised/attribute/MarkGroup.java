package weka.filters.unsupervised.attribute;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.Weighting;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.core.converters.CSVLoader;
import weka.filters.SimpleStreamFilter;
import weka.filters.UnsupervisedFilter;

/** Marks an attribute as the group, by putting {@code group:} before its name. */
@NullMarked
public class MarkGroup extends SimpleStreamFilter
    implements UnsupervisedFilter, WeightedInstancesHandler, WeightedAttributesHandler {
  private static final long serialVersionUID = 1L;

  private String attribute = "first";
  private @Nullable String pattern;
  private Method method = Settings.withDefaults().method();
  private Weighting weighting = Settings.withDefaults().weighting();

  @Override
  public String globalInfo() {
    return "Marks the attribute that says which patient or subject a row comes from. The Classify"
        + " tab then adds group-aware intervals to its output. Only the attribute's name"
        + " changes.";
  }

  /** The attribute to mark. */
  @OptionMetadata(
      displayName = "attribute",
      description =
          "The group: a name, a number, first or last. Several, with commas between, make one id.",
      commandLineParamName = "R",
      commandLineParamSynopsis = "-R <attribute>",
      displayOrder = 1)
  public String getAttribute() {
    return attribute;
  }

  /**
   * Sets the attribute to mark: a name, a number, "first" or "last", or several with commas
   * between.
   */
  public void setAttribute(String attribute) {
    this.attribute = attribute;
  }

  /** The regular expression that finds the id; empty for the whole value. */
  @OptionMetadata(
      displayName = "groupPattern",
      description =
          "Only if the id is inside a longer text. The part in brackets is the id: P(\\d+) finds 07"
              + " in scan_P07_3.png.",
      commandLineParamName = "group-pattern",
      commandLineParamSynopsis = "-group-pattern <regex>",
      displayOrder = 4)
  public String getGroupPattern() {
    return Objects.requireNonNullElse(pattern, "");
  }

  /** Sets that expression, whose first capture is the id. */
  public void setGroupPattern(String regex) {
    pattern = regex;
  }

  /** An empty pattern is left out, so that relations keep the names that they had. */
  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(List.of(super.getOptions()));
    int at = options.indexOf("-group-pattern");
    if (at >= 0 && getGroupPattern().isEmpty()) {
      options.subList(at, at + 2).clear();
    }
    return options.toArray(String[]::new);
  }

  /** The method of the Start button's intervals. */
  @OptionMetadata(
      displayName = "method",
      description =
          "How the Start button's intervals are worked out. Use guarded with few groups or a"
              + " rare class.",
      commandLineParamName = "method",
      commandLineParamSynopsis = "-method <name>",
      displayOrder = 2)
  public String getMethod() {
    return method.toString();
  }

  /** Sets the method: "jackknife", "guarded", "conservative", "sandwich" or "naive". */
  public void setMethod(String name) {
    method = Choices.method(name);
  }

  /** What counts equally in the Start button's intervals. */
  @OptionMetadata(
      displayName = "weighting",
      description =
          "What counts equally in the Start button's intervals: rows or groups; or group-mean, the"
              + " mean of the groups' own scores.",
      commandLineParamName = "weighting",
      commandLineParamSynopsis = "-weighting <rows|groups>",
      displayOrder = 3)
  public String getWeighting() {
    return weighting.toString();
  }

  /** Sets what counts equally: "rows", "groups" or "group-mean". */
  public void setWeighting(String name) {
    weighting = Choices.weighting(name);
  }

  /**
   * Weka's command line reads CSV in pieces, and fails on the first id that the first piece lacks.
   * So it gets the whole file as ARFF.
   */
  @Override
  public void run(Object toRun, String[] options) throws Exception {
    int input = List.of(options).indexOf("-i") + 1;
    if (input > 0
        && input < options.length
        && options[input].toLowerCase(Locale.ROOT).endsWith(".csv")) {
      options[input] =
          Work.attempt(
              "Cannot read " + options[input],
              () -> {
                CSVLoader loader = new CSVLoader();
                loader.setSource(new File(options[input]));
                Path whole = Files.createTempFile("groupeval", ".arff");
                whole.toFile().deleteOnExit();
                weka.core.converters.ArffSaver saver = new weka.core.converters.ArffSaver();
                saver.setMaxDecimalPlaces(20);
                saver.setInstances(loader.getDataSet());
                saver.setFile(whole.toFile());
                saver.writeBatch();
                return whole.toString();
              });
    }
    super.run(toRun, options);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enableAll();
    capabilities.enable(Capabilities.Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  protected Instances determineOutputFormat(Instances input) {
    List<String> names = GroupColumns.names(input);
    List<Integer> chosen =
        GroupColumns.exists(names, attribute)
            ? GroupColumns.find(names, attribute).indices()
            : Arrays.stream(attribute.split(",", -1))
                .map(part -> GroupColumns.position(names, part.strip()))
                .toList();
    if (attribute.equals("first")) {
      warnIfAnotherIsLikelier(names.stream().map(GroupMark::bare).toList());
    }
    Instances output = new Instances(input, 0);
    for (int index = 0; index < names.size(); index++) {
      // An earlier mark comes off, so that the filter can be applied again to correct it.
      String name =
          chosen.contains(index)
              ? GroupMark.withPattern(
                  GroupMark.on(names.get(index), method, weighting), getGroupPattern())
              : GroupMark.bare(names.get(index));
      if (!name.equals(names.get(index))) {
        output.renameAttribute(index, name);
      }
    }
    return output;
  }

  private static void warnIfAnotherIsLikelier(List<String> names) {
    OtherGroups.likeliest(names)
        .filter(name -> !name.equals(names.get(0)))
        .ifPresent(
            name -> {
              String message =
                  Text.wrap(
                      "MarkGroup marked the first attribute, "
                          + Text.quote(names.get(0))
                          + ", as it does by default, but "
                          + Text.quote(name)
                          + " looks more like the patient or subject. If it is, set the filter's"
                          + " attribute to that name, and apply it again.");
              System.err.print(message);
              // The Explorer shows nothing that a filter prints.
              if (StackWalker.getInstance()
                  .walk(
                      frames ->
                          frames.anyMatch(
                              frame ->
                                  frame
                                      .getClassName()
                                      .startsWith("weka.gui.explorer.PreprocessPanel")))) {
                SwingUtilities.invokeLater(
                    () ->
                        JOptionPane.showMessageDialog(
                            null, message, "Is this the group?", JOptionPane.WARNING_MESSAGE));
              }
            });
  }

  @Override
  protected Instance process(Instance row) {
    Instance copy = (Instance) row.copy();
    copyValues(copy, false, row.dataset(), outputFormatPeek());
    copy.setDataset(null);
    return copy;
  }
}
