package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;

/** Reorders, drops, adds or replaces one of a terminal's homes. */
public final class HomingMove implements Move {
  private final State state;
  private final Network network;
  private final Rng rng;
  private final Rehoming rehoming;
  private final int[] linksWithChoice;
  private final int[] links;
  private int next;

  public HomingMove(State state, Rehoming rehoming, Rng rng) {
    this.state = state;
    this.network = state.network;
    this.rehoming = rehoming;
    this.rng = rng;
    linksWithChoice =
        state
            .region
            .links()
            .filter(l -> network.terminalLinks[network.linkTerminal[l]].length > 1)
            .toArray();
    links = new int[network.maxHomes];
  }

  /** Returns whether any terminal has a choice. */
  public boolean isPossible() {
    return linksWithChoice.length > 0;
  }

  @Override
  public void propose(Trial trial) {

    next = (next + 1 + rng.nextInt(MoveTuning.LONGEST_STRIDE)) % linksWithChoice.length;
    int link = linksWithChoice[next];
    int terminal = network.linkTerminal[link];
    int count = edit(link, state.homing.copyLinks(terminal, links));
    state.spend(2);
    if (count > 0) {
      rehoming.begin(trial, network.linkSector[link]);
      rehoming.change(terminal, links, count);
      rehoming.submit(trial);
    }
  }

  /**
   * Edits {@link #links} around one link and returns their new number, or 0 if there is no edit.
   */
  private int edit(int link, int count) {
    int place = state.homing.position(link);
    if (place < 0 && count > 0 && rng.nextInt(2) == 0) {
      links[rng.nextInt(count)] = link;
      return count;
    }
    if (place < 0) {
      int at = rng.nextInt(count + 1);
      System.arraycopy(links, at, links, at + 1, count - at);
      links[at] = link;
      return count + 1;
    }
    if (count == 1) {
      return 0;
    }
    if (count > network.minHomes(network.linkTerminal[link]) && rng.nextInt(2) == 0) {
      System.arraycopy(links, place + 1, links, place, count - place - 1);
      return count - 1;
    }
    int other = (place + 1 + rng.nextInt(count - 1)) % count;
    links[place] = links[other];
    links[other] = link;
    return count;
  }
}
