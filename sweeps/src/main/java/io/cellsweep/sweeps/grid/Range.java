package io.cellsweep.sweeps.grid;

import io.cellsweep.formats.input.Node;
import io.cellsweep.formats.input.Numbers;
import io.cellsweep.network.settings.Setting;
import io.cellsweep.network.settings.ValueType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Evenly spaced values, on a linear or a logarithmic scale. Steps are taken in decimal arithmetic,
 * so 0.1 three times is 0.3. No value is stored, so a huge range is refused at no cost.
 *
 * @param from the first value
 * @param step what is added or, on the logarithmic scale, multiplied by
 * @param size the number of values
 * @param logarithmic the scale
 * @param type the setting's type; whole numbers are rounded to the nearest
 * @param written the range as the user gave it
 */
record Range(
    BigDecimal from,
    BigDecimal step,
    int size,
    boolean logarithmic,
    Class<?> type,
    Map<String, String> written)
    implements AxisValues {
  private static final MathContext WORKING = MathContext.DECIMAL128;
  private static final MathContext KEPT = new MathContext(12);
  private static final ValueType<String> SCALE = ValueType.choice(List.of("linear", "log"));

  static Range read(Node node, Setting<?> setting) {
    node.allowOnly(List.of("from", "to", "step", "factor", "points", "scale"));
    BigDecimal from = end(node.get("from"), node, setting);
    BigDecimal to = end(node.get("to"), node, setting);
    if (Stream.of("step", "factor", "points").filter(key -> node.find(key).isPresent()).count()
        != 1) {
      throw node.error(
          "the range of " + node.key() + " needs exactly one of step, factor and points");
    }
    boolean logarithmic =
        node.find("scale")
            .map(SCALE.parser())
            .map("log"::equals)
            .orElse(node.find("factor").isPresent());
    if (node.find(logarithmic ? "step" : "factor").isPresent()) {
      throw node.error(
          "step goes with scale: linear and factor with scale: log; use the other, or points");
    }
    if (logarithmic && (from.signum() <= 0 || to.signum() <= 0)) {
      throw node.error("a log range of " + node.key() + " needs from and to above 0");
    }
    double logSpan =
        logarithmic ? StrictMath.log(to.doubleValue()) - StrictMath.log(from.doubleValue()) : 0;
    BigDecimal step;
    double steps;
    if (node.find("points").isPresent()) {
      steps = (double) node.get("points").whole(2, Sweep.MOST_RUNS) - 1;
      step =
          logarithmic
              ? BigDecimal.valueOf(StrictMath.exp(logSpan / steps))
              : to.subtract(from).divide(BigDecimal.valueOf(steps), WORKING);
    } else if (logarithmic) {
      step = node.get("factor").decimal();
      steps = logSpan / StrictMath.log(step.doubleValue()) + 1e-9;
      if (step.signum() <= 0 || !Double.isFinite(steps) || steps < 0) {
        throw node.get("factor")
            .mustBe("above 1 for a rising range, and between 0 and 1 for a falling one");
      }
    } else {
      step = node.get("step").decimal();
      if (step.signum() == 0 || step.signum() * to.compareTo(from) < 0) {
        throw node.get("step").mustBe("positive for a rising range and negative for a falling one");
      }
      if (setting.type().javaType() != Double.class && step.stripTrailingZeros().scale() > 0) {
        throw node.get("step").mustBe("a whole number, as " + node.key() + " is");
      }
      steps = to.subtract(from).divideToIntegralValue(step).doubleValue();
    }
    if (steps >= Sweep.MOST_RUNS) {
      throw node.error(
          "the range of %s has %s values; the limit is %s in a sweep, so take larger steps"
              .formatted(
                  node.key(),
                  Numbers.text(Math.floor(steps) + 1),
                  Numbers.count(Sweep.MOST_RUNS, "run")));
    }
    Map<String, String> written = new LinkedHashMap<>();
    node.entries()
        .keySet()
        .forEach(key -> node.find(key).ifPresent(value -> written.put(key, value.text())));
    return new Range(from, step, (int) steps + 1, logarithmic, setting.type().javaType(), written);
  }

  private static BigDecimal end(Node end, Node range, Setting<?> setting) {
    BigDecimal value = end.decimal();
    setting.parse(range.withText(end.text()));
    return value;
  }

  @Override
  public Object get(int index) {
    BigDecimal exact =
        logarithmic
            ? from.multiply(step.pow(index, WORKING))
            : from.add(step.multiply(BigDecimal.valueOf(index)));
    if (!logarithmic && exact.abs().compareTo(step.abs().movePointLeft(20)) < 0) {
      exact = BigDecimal.ZERO; // All that is left is the rounding of a step such as 2/3.
    }
    if (type == Double.class) {
      return (written.containsKey("points") ? exact.round(KEPT) : exact).doubleValue();
    }
    long whole = exact.setScale(0, RoundingMode.HALF_UP).longValueExact();
    if (type == Integer.class) {
      return (int) whole;
    }
    return whole;
  }

  @Override
  public Object toPlain() {
    return written;
  }
}
