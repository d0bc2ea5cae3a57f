package io.cellsweep.benchmarks;

import io.cellsweep.error.NoValidPlanException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Measures what a search loses without one of its devices. It needs the solver compiled with
 * constants that can be changed, which the script {@code benchmarks/tuning} sees to.
 */
@Command(
    name = "tuning",
    hidden = true,
    description = "The change in quality when constants get other values.")
final class Sensitivity implements Callable<Integer> {
  @Parameters(
      paramLabel = "TRIALS",
      description =
          "A file with a line for each trial: a suite, then CLASS.CONSTANT=VALUE for each change.")
  private Path trials = Path.of("");

  @Option(names = "--seeds", description = "Runs of each problem. Default: 5.")
  private int seeds = 5;

  @Option(names = "--first-seed", description = "Default: 1.")
  private int firstSeed = 1;

  private final Map<String, List<TuningSuites.Case>> suites = new HashMap<>();
  private final Map<String, double[]> unchanged = new HashMap<>();

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    MarkdownTable.header("suite", "changed", "worse by, %", "95 % interval, +-");
    for (String line : Files.readAllLines(trials)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words = List.of(line.strip().split(" +", -1));
        measure(words.get(0), words.subList(1, words.size()));
      }
    }
    return 0;
  }

  private void measure(String suite, List<String> changes) throws ReflectiveOperationException {
    double[] before = unchanged.computeIfAbsent(suite, this::figures);
    Map<Field, Object> originals = new HashMap<>();
    for (String change : changes) {
      String[] sides = change.split("=", -1);
      Field constant = constant(sides[0]);
      originals.put(constant, constant.get(null));
      constant.set(null, value(sides[1], constant));
    }
    double[] after = figures(suite);
    for (Map.Entry<Field, Object> original : originals.entrySet()) {
      original.getKey().set(null, original.getValue());
    }
    SummaryStatistics logRatios = new SummaryStatistics();
    for (int k = 0; k < before.length; k++) {
      logRatios.addValue(Math.log(after[k] / before[k]));
    }
    double t = new TDistribution((double) logRatios.getN() - 1).inverseCumulativeProbability(0.975);
    double halfWidth = t * logRatios.getStandardDeviation() / Math.sqrt((double) logRatios.getN());
    MarkdownTable.row(
        suite, String.join(" ", changes), 100 * Math.expm1(logRatios.getMean()), 100 * halfWidth);
  }

  /** A run that finds no valid plan counts as infinitely bad. */
  private double[] figures(String suite) {
    List<TuningSuites.Case> cases = suites.computeIfAbsent(suite, TuningSuites::named);
    double[] figures = new double[cases.size() * seeds];
    for (int k = 0; k < figures.length; k++) {
      try {
        figures[k] = cases.get(k / seeds).solve(firstSeed + k % seeds);
      } catch (NoValidPlanException e) {
        figures[k] = Double.POSITIVE_INFINITY;
      }
    }
    return figures;
  }

  /** A value is a number, or the name of another constant. */
  private static Object value(String text, Field constant) throws ReflectiveOperationException {
    if (Character.isLetter(text.charAt(0))) {
      return constant(text).get(null);
    }
    if (constant.getType() == int.class) {
      return Integer.valueOf(text);
    }
    return Double.valueOf(text);
  }

  /** Finds a constant such as {@code field.FieldTuning.LEGS}. */
  private static Field constant(String name) throws ReflectiveOperationException {
    int dot = name.lastIndexOf('.');
    Field field =
        Class.forName("io.cellsweep.impl." + name.substring(0, dot))
            .getDeclaredField(name.substring(dot + 1));
    field.setAccessible(true);
    return field;
  }
}
