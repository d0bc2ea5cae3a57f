package io.cellsweep.impl.points.lagrangean;

import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Layout;
import io.cellsweep.impl.points.state.Run;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Indices;
import java.util.Arrays;

/**
 * Heuristic H. Every candidate is a home, strongest first, and channels go out in the order of
 * their numbers. Each phase gives a plan, and the best is kept.
 */
public final class PowerDominant {
  private PowerDominant() {}

  /** Offers the run H's plans, built on {@code start}. */
  public static void solve(Run run, Layout start) {
    Network network = run.network;
    State state = new State(run.exact);
    ChannelFiller filler = new ChannelFiller(state, run.stopwatch);
    int[][] byNumber = new int[network.sectorCount][];
    Arrays.fill(byNumber, Indices.upTo(state.band.channelCount));
    for (int depth = network.maxHomes; depth >= 1 && !run.stopwatch.isPast(1); depth--) {
      state.load(start, run.workers);
      for (int t = 0; t < network.terminalCount; t++) {
        int[] links =
            Arrays.stream(network.terminalLinks[t])
                .filter(l -> state.brokenChannels(l) == 0)
                .toArray();
        state.setHomes(t, links, links.length);
      }
      filler.fill(byNumber, depth);
      run.offer(state.snapshot());
      if (rehomeFromSectorsOverLimit(state)) {
        filler.fill(byNumber, network.maxHomes);
        run.offer(state.snapshot());
      }
    }
    run.trace("construction", 0);
  }

  /** Step 5: a terminal whose first home breaks a limit moves on to its next, if that helps. */
  private static boolean rehomeFromSectorsOverLimit(State state) {
    Rerouter rerouter = new Rerouter(state);
    boolean changed = false;
    for (int t = 0; t < state.network.terminalCount; t++) {
      if (state.homing.homeCount(t) > 1) {
        int first = state.homing.link(t, 0);
        changed |=
            state.traffic.excess(state.network.linkSector[first]) > 0
                && rerouter.tryToDemote(first, state.homing.link(t, 1));
      }
    }
    return changed;
  }
}
