package io.cellsweep.impl.matrix;

import io.cellsweep.impl.engine.Budget;
import io.cellsweep.impl.engine.CoolingSchedule;
import io.cellsweep.impl.engine.MetropolisAcceptor;
import io.cellsweep.impl.engine.SimulatedAnnealing;
import io.cellsweep.impl.util.Indices;
import io.cellsweep.impl.util.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * One run of annealing. Between rounds, a separation that is broken gets dearer and one that is
 * kept gets cheaper. So each costs just enough to be kept nearly always, and walls are no higher
 * than they must be. The price of a retune follows its limit in the same way. The work goes mostly
 * to the carriers that have been paying.
 */
final class Chain implements SimulatedAnnealing.Listener {
  /** Weights stay far enough below the range of a long for their sums. */
  private static final long MOST_WEIGHT = 1L << 40;

  final AssignmentState state;

  private final InterferenceGraph graph;
  private final MetropolisAcceptor acceptor = new MetropolisAcceptor();
  private final AssignmentMoves moves;
  private final SimulatedAnnealing annealing;

  /** By node: what its carriers have paid in recent rounds. */
  private final double[] paid;

  private Outcome best;
  private double relief;
  private double lastTemperature;

  Chain(
      InterferenceGraph graph,
      int[] channels,
      long[] weights,
      long retuneWeight,
      double[] paid,
      Rng rng) {
    this.graph = graph;
    this.paid = paid.clone();
    state = new AssignmentState(graph, channels, weights, retuneWeight);
    moves = new AssignmentMoves(state, rng);
    annealing = new SimulatedAnnealing(state, acceptor);
    annealing.add(moves::retune, 1 - AssignmentTuning.SWAP_SHARE);
    annealing.add(moves::swap, AssignmentTuning.SWAP_SHARE);
    best = new Outcome(state, IntStream.range(0, weights.length).map(state::breaches).sum());
  }

  /**
   * Returns an assignment after single changes that each save something and break nothing, until
   * there is none.
   */
  static Outcome descend(InterferenceGraph graph, int[] channels) {
    long[] weights = new long[graph.separations.length];
    Arrays.fill(weights, MOST_WEIGHT);
    AssignmentState state = new AssignmentState(graph, channels, weights, graph.retuneUnits);
    int[] better = new int[graph.channelCount + 1];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int carrier = 0; carrier < channels.length; carrier++) {
        while (!graph.fixed.get(carrier) && state.channelsWithin(carrier, -1, better) > 0) {
          state.begin();
          state.retune(carrier, better[0]);
          changed = true;
        }
      }
    }
    return new Outcome(state, IntStream.range(0, weights.length).map(state::breaches).sum());
  }

  /** Returns a new chain that starts where this one stands. */
  Chain branch(Rng rng) {
    return new Chain(graph, state.channel, state.weight, state.retuneWeight, paid, rng);
  }

  /** Makes every separation dearer for the chains that go on from this one. */
  void scaleWeights(int factor) {
    Arrays.setAll(state.weight, s -> Math.min(MOST_WEIGHT, factor * state.weight[s]));
  }

  /** Returns the best assignment that stood at the end of any round. */
  Outcome best() {
    return best;
  }

  /** Anneals. The weight of a separation that is kept falls with the temperature, to this power. */
  Chain run(CoolingSchedule cooling, double weightRelief, Budget budget) {
    relief = weightRelief;
    lastTemperature = cooling.first();
    double sweep = (double) state.channel.length * (20 + graph.channelCount);
    annealing.run(
        cooling,
        budget,
        1
            + Math.min(
                AssignmentTuning.SWEEPS_PER_ROUND * sweep,
                budget.steps() / AssignmentTuning.LEAST_ROUNDS),
        this);
    beginRound(cooling.last());
    return this;
  }

  @Override
  public boolean beginRound(double temperature) {
    acceptor.setTemperature(temperature);
    // Weights move by how far the temperature has, so a long run and a short one treat them alike.
    double growth = FastMath.pow(lastTemperature / temperature, AssignmentTuning.WEIGHT_GROWTH);
    double decay = FastMath.pow(temperature / lastTemperature, relief);
    lastTemperature = temperature;
    int breaches = 0;
    long least = 1 + (long) (AssignmentTuning.LEAST_WEIGHT * temperature);
    long[] weights = new long[state.weight.length];
    for (int s = 0; s < weights.length; s++) {
      int broken = state.breaches(s);
      breaches += broken;
      double factor = broken > 0 ? Math.min(growth, AssignmentTuning.MOST_GROWTH) : decay;
      double weight = Math.min((double) MOST_WEIGHT, (double) state.weight[s] * factor + broken);
      weights[s] = Math.max(least, Math.round(weight));
    }
    Outcome now = new Outcome(state, breaches);
    best = Outcome.better(best, now);
    double price = (double) state.retuneWeight;
    if (now.retunes > graph.mostRetunes) {
      price = Math.max(1 + temperature, price * AssignmentTuning.RETUNE_GROWTH);
      state.retuneWeight = Math.min(MOST_WEIGHT, (long) price);
    } else {
      price /= AssignmentTuning.RETUNE_RELIEF;
      state.retuneWeight = Math.max(graph.retuneUnits, (long) price);
    }
    System.arraycopy(weights, 0, state.weight, 0, weights.length);
    state.reprice();
    int[] focus = focus();
    if (focus.length > 0) {
      moves.focusOn(focus);
    }
    return focus.length > 0 && !best.isPerfect();
  }

  /**
   * Returns the free carriers, each once, and more often if its node has paid more than the mean.
   */
  private int[] focus() {
    double sum = 0;
    for (int carrier = 0; carrier < state.channel.length; carrier++) {
      int n = graph.node[carrier];
      paid[n] +=
          AssignmentTuning.FOCUS_MEMORY
              * ((double) Math.max(0, state.costAt(carrier, state.channel[carrier])) - paid[n]);
      sum += paid[n];
    }
    double mean = sum / state.channel.length + Double.MIN_NORMAL;
    int[] focus = new int[AssignmentTuning.MOST_FOCUS * state.channel.length];
    int size = 0;
    for (int pass = 0; pass < AssignmentTuning.MOST_FOCUS; pass++) {
      for (int carrier = 0; carrier < state.channel.length; carrier++) {
        if (!graph.fixed.get(carrier)
            && AssignmentTuning.FOCUS * paid[graph.node[carrier]] >= pass * mean) {
          focus[size++] = carrier;
        }
      }
    }
    return Arrays.copyOf(focus, size);
  }

  /**
   * Returns the interference and the penalties together, by which chains at one temperature
   * compare.
   */
  double energy() {
    return Indices.sum(paid.length, n -> paid[n] * graph.size(n));
  }
}
