package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;

/**
 * Lets two sectors share channels, or come closer in frequency, by giving up every link that keeps
 * them apart. Dropping such links one by one gains nothing until the last has gone.
 */
public final class ReuseMove implements Move {
  private final State state;
  private final Network network;
  private final Rng rng;
  private final Rehoming rehoming;
  private final int[] optionalLinks;
  private final int[] inTheWay = new int[MoveTuning.MOST_LINKS_GIVEN_UP];
  private final int[] links;
  private int inTheWayCount;
  private int next;

  public ReuseMove(State state, Rehoming rehoming, Rng rng) {
    this.state = state;
    this.network = state.network;
    this.rehoming = rehoming;
    this.rng = rng;
    optionalLinks =
        state.region.links().filter(l -> isOptional(l) && network.rivals[l].length > 0).toArray();
    links = new int[network.maxHomes];
  }

  private boolean isOptional(int link) {
    return state.region.mayRehome(link)
        && !network.isForced(link)
        && network.terminalLinks[network.linkTerminal[link]].length > 1;
  }

  public boolean isPossible() {
    return optionalLinks.length > 0;
  }

  @Override
  public void propose(Trial trial) {
    next = (next + 1 + rng.nextInt(MoveTuning.LONGEST_STRIDE)) % optionalLinks.length;
    int link = optionalLinks[next];
    int sector = network.linkSector[link];
    int rival = network.rivals[link][rng.nextInt(network.rivals[link].length)];
    double leakage =
        state
            .band
            .leakage[rng.nextInt(Math.min(state.band.leakage.length, state.band.usualSpacing + 1))];
    state.spend(4);
    inTheWayCount = 0;
    if (state.homing.position(link) < 0
        || !breaks(rival, link, leakage)
        || !collect(sector, rival, leakage)
        || (rival != sector && !collect(rival, sector, leakage))) {
      return;
    }
    rehoming.begin(trial, sector);
    for (int k = 0; k < inTheWayCount; k++) {
      giveUp(inTheWay[k]);
    }
    rehoming.submit(trial);
  }

  private boolean breaks(int interferer, int link, double leakage) {
    return network.coupling[interferer][link] * leakage > network.headroom[link];
  }

  /** Lists a sector's links that the other breaks; returns false if they cannot all go. */
  private boolean collect(int sector, int other, double leakage) {
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      if (state.homing.position(link) >= 0 && breaks(other, link, leakage)) {
        if (inTheWayCount == MoveTuning.MOST_LINKS_GIVEN_UP || !isOptional(link)) {
          return false;
        }
        inTheWay[inTheWayCount++] = link;
      }
    }
    return true;
  }

  private void giveUp(int link) {
    int terminal = network.linkTerminal[link];
    int count = state.homing.copyLinks(terminal, links);
    int place = state.homing.position(link);
    if (count > Math.max(1, network.minHomes(terminal))) {
      System.arraycopy(links, place + 1, links, place, --count - place);
    } else {
      links[place] = rehoming.unusedCandidate(terminal);
    }
    rehoming.change(terminal, links, count);
  }
}
