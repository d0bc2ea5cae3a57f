package io.cellsweep.simulation;

import io.cellsweep.impl.util.Rng;
import io.cellsweep.model.AdmissionControl;
import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Terminal;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Plays Poisson calls through {@link AdmissionControl}. It takes the plan as it is. On points it
 * looks at no interference; in the field every call comes from a fresh caller, and may be
 * interfered. In a live network calls hold timeslots, and interfere only while they do. The same
 * input and seed give the same result on any machine.
 */
public final class Simulator {
  /** A network forgets its state within about this many holding times. */
  private static final double MEMORY = 10;

  private static final long CALLS_BETWEEN_POLLS = 1 << 18;

  /** A stop for precision needs this many failed calls, or a lucky start could end the run. */
  private static final int LEAST_BLOCKED_CALLS = 200;

  private final SimulationOptions options;
  private final Calls counter;
  private final CallPlayer player;
  private final double callsToForget;

  private Simulator(Calls counter, double total, SimulationOptions options) {
    this.options = options;
    this.counter = counter;

    Rng rng = new Rng(options.seed());
    double secondMoment = 1 + options.holdingCv() * options.holdingCv();
    double sigma = Math.sqrt(FastMath.log(secondMoment));
    player =
        switch (options.holdingTime()) {
          case EXPONENTIAL -> new MarkovPlayer(counter, total, rng);
          case FIXED -> new TimedPlayer(counter, total, () -> 1, rng);
          case LOG_NORMAL ->
              new TimedPlayer(
                  counter,
                  total,
                  () -> FastMath.exp(sigma * (rng.nextGaussian() - sigma / 2)),
                  rng);
        };
    callsToForget =
        MEMORY * total * (options.holdingTime() == HoldingTime.LOG_NORMAL ? secondMoment : 1);
  }

  /**
   * Measures a plan's blocking.
   *
   * @throws IllegalArgumentException if the plan's sectors or terminals are not the scenario's
   */
  public static SimulationResult run(Scenario scenario, Plan plan, SimulationOptions options) {
    AdmissionControl control = AdmissionControl.of(scenario, plan);
    double[] erlangs =
        scenario.isField()
            ? scenario.terminals().stream().mapToDouble(Terminal::erlangs).toArray()
            : scenario.coveredErlangs();
    double total = Arrays.stream(erlangs).sum();
    BatchMeans batches = new BatchMeans();
    SimulationResult result =
        new SimulationResult(scenario, batches, new Bursts(scenario, plan, control), total);
    if (total > 0) {
      Rng rng = new Rng(options.seed()).split();
      Calls calls =
          scenario.isLive()
              ? new LiveCalls(scenario, plan, rng)
              : scenario.isField()
                  ? new FieldCalls(scenario, plan, rng)
                  : new PointCalls(control, plan, erlangs);
      new Simulator(calls, total, options).fill(batches, result);
    }
    return result;
  }

  private void fill(BatchMeans batches, SimulationResult soFar) {
    // Under absurd overload the network is full long before three memories have passed.
    boolean going = play((long) Math.min(3 * callsToForget, 1e7 + 3.0 * (double) options.calls()));
    counter.take();
    long calls = options.calls();
    // Batches start short and double, so that a stop at any time finds enough of them.
    int doublings = 0;
    while (calls >> (doublings + 1) > BatchMeans.MOST_BATCHES * Math.max(1000, callsToForget)) {
      doublings++;
    }
    double batchCalls = (double) calls / BatchMeans.MOST_BATCHES / (double) (1L << doublings);
    for (long played = 0; going && played < calls; ) {
      if (batches.size() == BatchMeans.MOST_BATCHES) {
        batches.halve();
        batchCalls *= 2;
      }
      long next = Math.min(calls, Math.round((batches.size() + 1) * batchCalls));
      going = play(next - played);
      played = next;
      batches.add(counter.take());
      // In the field it may turn out that no caller is covered.
      going &= soFar.calls() > 0 || played < CALLS_BETWEEN_POLLS;
      going &=
          !(batches.size() >= BatchMeans.MOST_BATCHES / 2
              && batchCalls >= callsToForget
              && isPrecise(soFar));
    }
    for (; batchCalls < callsToForget && batches.size() > 4; batchCalls *= 2) {
      batches.halve();
    }
  }

  /** Returns false if it was told to stop. */
  private boolean play(long calls) {
    for (long left = calls; left > 0; left -= CALLS_BETWEEN_POLLS) {
      if (options.stopSignal().getAsBoolean()) {
        return false;
      }
      player.play(Math.min(left, CALLS_BETWEEN_POLLS));
    }
    return true;
  }

  private boolean isPrecise(SimulationResult soFar) {
    if (options.precision() == 0 || soFar.failedCalls() < LEAST_BLOCKED_CALLS) {
      return false;
    }
    Estimate rate = soFar.failureRate();
    return rate.high() - rate.low() <= 2 * options.precision() * rate.value();
  }
}
