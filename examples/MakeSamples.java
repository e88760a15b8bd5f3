import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes the synthetic samples into the current folder. No real person is behind them. */
class MakeSamples {
  public static void main(String[] args) throws IOException {
    List<String> activities = List.of("rest", "walk", "run");
    String rows = rows(new Random(1), 30, "s", activities, 6);
    Files.writeString(Path.of("sample.csv"), "subject,x1,x2,x3,x4,x5,x6,activity\n" + rows);
    arff("sample", "subject", ids("s", 30), 6, "activity", activities, rows);
    List<String> findings = List.of("well", "ill");
    rows = rows(new Random(2), 24, "p", findings, 4);
    arff("screening", "'group:patient'", ids("p", 24), 4, "finding", findings, rows);
    Files.writeString(Path.of("predictions.csv"), predictions(new Random(3)));
    clinic(new Random(4));
    severity(new Random(5));
  }

  /** Each subject shifts every feature, and has a way of its own of showing each class. */
  static String rows(Random random, int subjects, String prefix, List<String> classes, int size) {
    StringBuilder rows = new StringBuilder();
    for (int subject = 1; subject <= subjects; subject++) {
      double[][] centres = new double[classes.size()][size];
      for (int feature = 0; feature < size; feature++) {
        double shift = 0.5 * random.nextGaussian();
        for (int label = 0; label < classes.size(); label++) {
          double signal = feature % classes.size() == label ? 1.5 : 0;
          centres[label][feature] = signal + shift + 0.6 * random.nextGaussian();
        }
      }
      for (int left = 40 + random.nextInt(41); left > 0; left--) {
        int label = random.nextInt(classes.size());
        rows.append(format("%s%02d", prefix, subject));
        for (double centre : centres[label]) {
          rows.append(format(",%.2f", centre + 0.5 * random.nextGaussian()));
        }
        rows.append(',').append(classes.get(label)).append('\n');
      }
    }
    return rows.toString();
  }

  /** Three made-up models that find some patients, and some readers' images, harder than others. */
  static String predictions(Random random) {
    StringBuilder rows = new StringBuilder("patient,reader,truth,small,medium,large");
    rows.append(",small_score,medium_score,large_score\n");
    double[] readers = new double[12];
    for (int reader = 0; reader < readers.length; reader++) {
      readers[reader] = 0.1 * random.nextGaussian();
    }
    for (int patient = 1; patient <= 40; patient++) {
      double ease = 1.3 + 0.6 * random.nextGaussian();
      for (int left = 15 + random.nextInt(30); left > 0; left--) {
        int reader = random.nextInt(readers.length);
        boolean ill = random.nextDouble() < 0.4;
        double evidence = (ill ? 1 : -1) * (ease + readers[reader]) + random.nextGaussian();
        rows.append(format("p%02d,r%02d,%s", patient, reader + 1, ill ? "ill" : "well"));
        StringBuilder scores = new StringBuilder();
        for (double noise : new double[] {0.7, 0.4, 0.3}) {
          double logit = evidence + noise * random.nextGaussian();
          rows.append(logit > 0 ? ",ill" : ",well");
          scores.append(format(",%.4f", 1 / (1 + StrictMath.exp(-logit))));
        }
        rows.append(scores).append('\n');
      }
    }
    return rows.toString();
  }

  /** One diagnosis a patient. The signal is weaker on the phone, so made-up scores are too. */
  static void clinic(Random random) throws IOException {
    StringBuilder scores = new StringBuilder("patient,sex,device,truth,score\n");
    StringBuilder data = new StringBuilder("% Synthetic data, made by MakeSamples.java.\n");
    data.append(format("@relation synthetic-clinic\n@attribute patient {%s}\n", ids("p", 80)));
    data.append("@attribute sex {F,M}\n@attribute device {clinic,home,phone}\n");
    data.append("@attribute signal numeric\n@attribute finding {well,ill}\n@data\n");
    for (int patient = 1; patient <= 80; patient++) {
      String sex = random.nextBoolean() ? "F" : "M";
      String truth = random.nextDouble() < 0.4 ? "ill" : "well";
      double own = 0.9 * random.nextGaussian();
      for (int left = 9 + random.nextInt(13); left > 0; left--) {
        String device = List.of("clinic", "home", "phone").get(random.nextInt(3));
        double strength = device.equals("phone") ? 0.7 : 1.6;
        double signal = (truth.equals("ill") ? strength : -strength) + own + random.nextGaussian();
        String start = format("p%02d,%s,%s,", patient, sex, device);
        scores.append(format("%s%s,%.4f\n", start, truth, 1 / (1 + StrictMath.exp(-signal))));
        data.append(format("%s%.2f,%s\n", start, signal, truth));
      }
    }
    Files.writeString(Path.of("clinic.csv"), scores);
    Files.writeString(Path.of("clinic.arff"), data);
  }

  /**
   * A number to predict, which differs mostly between patients. Their pitch only tells who it is.
   */
  static void severity(Random random) throws IOException {
    StringBuilder rows = new StringBuilder("patient,sex,pitch,tremor,severity\n");
    for (int patient = 1; patient <= 40; patient++) {
      String sex = random.nextBoolean() ? "F" : "M";
      double pitch = 160 + 30 * random.nextGaussian();
      double level = 30 + 9 * random.nextGaussian();
      double quirk = 0.6 * random.nextGaussian();
      for (int left = 15 + random.nextInt(16); left > 0; left--) {
        double severity = level + 2 * random.nextGaussian();
        double tremor = severity / 10 + quirk + 0.5 * random.nextGaussian();
        rows.append(format("p%02d,%s,%.1f,", patient, sex, pitch + 0.3 * random.nextGaussian()));
        rows.append(format("%.2f,%.1f\n", tremor, severity));
      }
    }
    Files.writeString(Path.of("severity.csv"), rows);
  }

  static void arff(
      String name,
      String group,
      String ids,
      int size,
      String label,
      List<String> classes,
      String rows)
      throws IOException {
    StringBuilder text = new StringBuilder("% Synthetic data, made by MakeSamples.java.\n");
    text.append(format("@relation synthetic-%s\n@attribute %s {%s}\n", name, group, ids));
    for (int feature = 1; feature <= size; feature++) {
      text.append(format("@attribute x%d numeric\n", feature));
    }
    text.append(format("@attribute %s {%s}\n@data\n", label, String.join(",", classes)));
    Files.writeString(Path.of(name + ".arff"), text.append(rows));
  }

  static String ids(String prefix, int count) {
    StringBuilder ids = new StringBuilder();
    for (int id = 1; id <= count; id++) {
      ids.append(format("%s%s%02d", id == 1 ? "" : ",", prefix, id));
    }
    return ids.toString();
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
