package io.cellsweep.benchmarks;

import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import io.cellsweep.impl.util.Workers;
import io.cellsweep.model.Scenario;
import io.cellsweep.traffic.ErlangB;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The search's inner steps, on a full plan for a network of the paper's density. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@org.openjdk.jmh.annotations.State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp before any benchmark.
public class HotLoops {
  @Param({"5", "100"})
  public int sites;

  private final Rng rng = new Rng(1);
  private State state;
  private Insertion insertion;

  @Setup
  public void setUp() {
    Scenario scenario =
        Inputs.generate(
            1,
            0,
            "environment=open",
            "load_erlangs=5",
            "sites=" + sites,
            "terminals=" + 4 * sites,
            "side_km=" + 20 * Math.sqrt(sites / 5.0));
    Run run = Inputs.startRun(scenario);
    state = new State(new Neighbours(run.network, run.exact.band, 0.05));
    state.load(run.best(), Workers.SERIAL);
    insertion = new Insertion(state);
  }

  /** A proposal as the annealer makes them: nearly all are refused. */
  @Benchmark
  public boolean propose() {
    return plan(0);
  }

  /** A move that is made whatever it costs, judged on the traffic, and undone. */
  @Benchmark
  public double moveAndUndo() {
    state.begin();
    if (plan(Double.POSITIVE_INFINITY)) {
      insertion.apply();
    }
    state.traffic.settle(0.01);
    double cost = state.cost();
    state.rollBack();
    return cost;
  }

  /** The far field and all interference from scratch. */
  @Benchmark
  public double refresh() {
    state.refresh(Workers.SERIAL);
    return state.cost();
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public double refreshWithoutVectors() {
    return refresh();
  }

  @Benchmark
  public double erlangB() {
    return ErlangB.blocking(6 * sites, 5 * sites + rng.nextDouble());
  }

  private boolean plan(double allowance) {
    return insertion.plan(
        rng.nextInt(state.network.sectorCount), rng.nextInt(state.band.channelCount), allowance);
  }
}
