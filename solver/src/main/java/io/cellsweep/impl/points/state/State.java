package io.cellsweep.impl.points.state;

import io.cellsweep.impl.engine.SearchState;
import io.cellsweep.impl.points.problem.Band;
import io.cellsweep.impl.points.problem.Neighbours;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.util.Workers;
import java.util.function.IntFunction;

/**
 * A plan that is being worked on: channels, homes, interference and traffic, changed together. The
 * changes between {@link #begin} and {@link #rollBack} are undone.
 */
public final class State implements SearchState {

  public final Neighbours neighbours;
  public final Network network;
  public final Band band;
  public final Homing homing;
  public final Overflow traffic;
  public final Retunes retunes;
  public final Region region;

  final Packing packing;
  final Conflicts conflicts;

  private final int[] previous;
  private final Journal journal = new Journal();
  private boolean followsTraffic = true;
  private double tolerance;
  private long steps;

  /** Starts with no channels and no homes. */
  public State(Neighbours neighbours) {
    this.neighbours = neighbours;
    network = neighbours.network;
    band = neighbours.band;
    homing = new Homing(network);
    packing = new Packing(neighbours, homing);
    conflicts = new Conflicts(neighbours, homing);
    traffic = new Overflow(neighbours, homing, packing.count);
    traffic.markAll();
    previous = new int[network.maxHomes];
    retunes = new Retunes(neighbours, packing.count);
    region = new Region(neighbours);
  }

  /** Becomes a copy of another state of the same neighbours, its region aside. */
  public void copy(State other) {
    homing.copy(other.homing);
    packing.copy(other.packing);
    System.arraycopy(other.conflicts.bits, 0, conflicts.bits, 0, conflicts.bits.length);
    traffic.copy(other.traffic);
    retunes.count = other.retunes.count;
  }

  public boolean holds(int sector, int channel) {
    return packing.holds(sector, channel);
  }

  public int channelCount(int sector) {
    return packing.count[sector];
  }

  /** Returns the first sector from {@code from} on that holds a channel, or -1. */
  public int nextHolder(int channel, int from) {
    long mask = -1L << from;
    for (int word = from >> 6; word < neighbours.words; word++, mask = -1) {
      long holders = packing.holders[channel * neighbours.words + word] & mask;
      if (holders != 0) {
        return word * 64 + Long.numberOfTrailingZeros(holders);
      }
    }
    return -1;
  }

  @Override
  public long steps() {
    return steps + traffic.steps() + packing.steps;
  }

  /** Counts work that was done on this state from outside. */
  public void spend(long work) {
    steps += work;
  }

  /** Gives a sector a channel, whether or not it fits. */
  public void add(int sector, int channel) {
    place(sector, channel);
    journal.added(sector, channel);
    recount(sector);
  }

  public void remove(int sector, int channel) {
    lift(sector, channel);
    journal.removed(sector, channel);
    recount(sector);
  }

  /** Moves a carrier to another channel, which leaves the traffic as it is. */
  public void retune(int sector, int from, int to) {
    lift(sector, from);
    journal.removed(sector, from);
    place(sector, to);
    journal.added(sector, to);
  }

  void place(int sector, int channel) {
    retunes.count += retunes.toAdd(sector, channel);
    packing.add(sector, channel);
  }

  void lift(int sector, int channel) {
    packing.remove(sector, channel);
    retunes.count -= retunes.toAdd(sector, channel);
  }

  private void recount(int sector) {
    if (followsTraffic) {
      traffic.update(sector);
    }
    traffic.mark(sector);
  }

  /** Gives a terminal these links, in order, whether or not they keep the C/I threshold. */
  public void setHomes(int terminal, int[] links, int count) {
    for (int s = 0; s < homing.homeCount(terminal); s++) {

      traffic.mark(network.linkSector[homing.link(terminal, s)]);
    }
    journal.leaving(homing, terminal);
    for (int s = 0; s < count; s++) {
      traffic.mark(network.linkSector[links[s]]);
    }
    rehome(terminal, links, 0, count);
  }

  void rehome(int terminal, int[] links, int from, int count) {
    int before = homing.copyLinks(terminal, previous);
    for (int s = from; s < from + count; s++) {
      if (homing.position(links[s]) < 0) {
        homing.startUsing(links[s]);
        conflicts.linkAdded(links[s]);
        packing.measure(links[s]);
      }
    }
    homing.set(terminal, links, from, count);
    for (int s = 0; s < before; s++) {
      if (homing.position(previous[s]) < 0) {
        homing.stopUsing(previous[s]);
        conflicts.linkRemoved(previous[s]);
      }
    }
  }

  /** Returns on how many channels of its sector a link, used or not, misses the C/I threshold. */
  public int brokenChannels(int link) {
    return packing.measure(link);
  }

  /** Takes over a layout, which may be of another band, whether or not all of it fits. */
  public void load(Layout layout, Workers workers) {
    load(sector -> layout, workers);
  }

  /**
   * Takes each sector, with the terminals to which it is the strongest, from a layout of its own.
   */
  public void load(IntFunction<Layout> layoutOf, Workers workers) {
    clearChannels();
    loadHomes(layoutOf);
    for (int j = 0; j < network.sectorCount; j++) {
      Layout layout = layoutOf.apply(j);
      for (int i = 0; i < band.channelCount; i++) {
        int source = layout.band.standingFor(i * band.stride);
        if (source >= 0 && layout.holds(j, source) && !neighbours.isForbidden(j, i)) {
          retunes.count += retunes.toAdd(j, i);
          packing.flip(j, i, 1);
        }
      }
    }
    refresh(workers);
  }

  /** Takes over each terminal's homes from the layout of its strongest sector. */
  public void loadHomes(IntFunction<Layout> layoutOf) {
    for (int t = 0; t < network.terminalCount; t++) {
      if (network.terminalLinks[t].length > 0) {
        int[] links = layoutOf.apply(network.linkSector[network.terminalLinks[t][0]]).links(t);
        setHomes(t, links, links.length);
      }
    }
  }

  /** Takes every channel away. */
  public void clearChannels() {
    for (int i = 0; i < band.channelCount; i++) {
      for (int j = nextHolder(i, 0); j >= 0; j = nextHolder(i, j)) {
        packing.flip(j, i, -1);
        retunes.count -= retunes.toAdd(j, i);
      }
    }
  }

  /** Recomputes all interference, the background interference included, and all traffic. */
  public void refresh(Workers workers) {
    packing.recompute(workers);
    traffic.markAll();
    traffic.settle(0);
  }

  /** Leaves a sector's prices stale when its channels change, for a search that has its own. */
  public void stopFollowingTraffic() {
    followsTraffic = false;
  }

  /** Returns the blocked traffic, with the shortfalls and the retunes at their prices. */
  @Override
  public double cost() {
    return traffic.cost() + retunes.price() * retunes.count;
  }

  /** Returns the score as of the last {@link Overflow#settle}. */
  public Score score() {
    int faults = Math.max(0, retunes.excess());
    boolean overLimit = false;
    for (int j = 0; j < network.sectorCount; j++) {
      faults += traffic.missingChannels(j);
      overLimit |= traffic.excess(j) > 0;
    }
    return new Score(faults, overLimit, traffic.blockedErlangs());
  }

  public Layout snapshot() {
    return snapshot(score());
  }

  public Layout snapshot(Score score) {
    return new Layout(neighbours, packing, homing, score);
  }

  /** Returns the error in the cost that {@link #settle} may leave. */
  public double tolerance() {
    return tolerance;
  }

  public void setTolerance(double erlangs) {
    tolerance = erlangs;
  }

  @Override
  public void settle() {
    traffic.settle(tolerance);
  }

  @Override
  public void begin() {
    journal.start();
    traffic.begin();
  }

  @Override
  public void keep() {
    journal.discard();
    traffic.keep();
  }

  /** Keeps or undoes the changes since {@link #begin}, and returns whether it kept them. */
  public boolean keepIf(boolean wanted) {
    if (wanted) {
      keep();
    } else {
      rollBack();
    }
    return wanted;
  }

  @Override
  public void rollBack() {
    journal.undo(this);
    traffic.rollBack();
  }
}
