package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Move;
import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;

/**
 * Changes a sector's place among the homes of all its terminals at once. A sector that takes only
 * overflow needs few channels, and one that is nobody's home needs none, but neither gains anything
 * while one terminal still comes to it first.
 */
public final class RoleMove implements Move {
  private enum Role {
    FIRST,
    LAST,
    NONE
  }

  private static final Role[] ROLES = Role.values();

  private final State state;
  private final Network network;
  private final Rehoming rehoming;
  private final Rng rng;
  private final int[] links;

  public RoleMove(State state, Rehoming rehoming, Rng rng) {
    this.state = state;
    this.network = state.network;
    this.rehoming = rehoming;
    this.rng = rng;
    links = new int[network.maxHomes];
  }

  @Override
  public void propose(Trial trial) {
    int sector = state.region.sectors()[rng.nextInt(state.region.sectors().length)];
    Role role = ROLES[rng.nextInt(ROLES.length)];
    boolean begun = false;
    for (int link = network.firstLink[sector]; link < network.firstLink[sector + 1]; link++) {
      state.spend(2);
      int count =
          state.homing.position(link) >= 0 && state.region.mayRehome(link) ? edit(link, role) : 0;
      if (count > 0) {
        if (!begun) {
          rehoming.begin(trial, sector);
          begun = true;
        }
        rehoming.change(network.linkTerminal[link], links, count);
      }
    }
    if (begun) {
      rehoming.submit(trial);
    }
  }

  /** Fills {@link #links} for a link in use and returns their number, or 0 if nothing changes. */
  private int edit(int link, Role role) {
    int terminal = network.linkTerminal[link];
    int count = state.homing.copyLinks(terminal, links);
    int place = state.homing.position(link);
    if (role == Role.FIRST) {
      System.arraycopy(links, 0, links, 1, place);
      links[0] = link;
      return place > 0 ? count : 0;
    }
    System.arraycopy(links, place + 1, links, place, count - place - 1);
    int others = count - 1;
    int least = Math.max(1, role == Role.NONE ? network.minHomes(terminal) : 1);
    if (others < least) {
      if (count == network.terminalLinks[terminal].length) {
        return 0;
      }
      links[others++] = rehoming.unusedCandidate(terminal);
    }
    if (role == Role.NONE) {
      return others;
    }
    links[others] = link;
    return others > place ? others + 1 : 0;
  }
}
