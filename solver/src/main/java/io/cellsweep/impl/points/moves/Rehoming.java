package io.cellsweep.impl.points.moves;

import io.cellsweep.impl.engine.Trial;
import io.cellsweep.impl.points.problem.Network;
import io.cellsweep.impl.points.state.Insertion;
import io.cellsweep.impl.points.state.Repair;
import io.cellsweep.impl.points.state.State;
import io.cellsweep.impl.util.Rng;
import java.util.Arrays;

/**
 * Changes the homes of some terminals, and lets the channels follow, as one trial.
 *
 * <p>New homes alone nearly always look worse: a new link makes carriers go that it cannot bear,
 * while the room that a dropped link frees is not yet used. So before the trial is submitted, the
 * sectors concerned are offered channels again. That is called repacking.
 */
public final class Rehoming {
  private final State state;
  private final Network network;
  private final CarrierWorth carrierWorth;
  private final Rng rng;
  private final Insertion insertion;
  private final Repair repair;
  private final int[] formerLinks;

  /** The sectors whose traffic the trial changes: the old and new homes, each once. */
  private int[] changedSectors = new int[16];

  private int changedCount;

  /**
   * The links that went out of use, and so no longer limit who may share their sectors' channels.
   */
  private int[] droppedLinks = new int[16];

  private int droppedCount;

  /** False once a new link cannot get its C/I, because pinned or frozen carriers are in the way. */
  private boolean possible;

  private double heat;

  public Rehoming(State state, CarrierWorth carrierWorth, Rng rng) {
    this.state = state;
    this.network = state.network;
    this.carrierWorth = carrierWorth;
    this.rng = rng;
    insertion = new Insertion(state);
    repair = new Repair(state);
    formerLinks = new int[network.maxHomes];
  }

  /**
   * Opens the trial, at the temperature around a sector. Calls of {@link #change} follow, and then
   * {@link #submit}.
   */
  void begin(Trial trial, int sector) {
    heat = carrierWorth.heat(sector);
    changedCount = 0;
    droppedCount = 0;
    possible = true;
    repair.forget();
    trial.open(heat * trial.drawThreshold(rng.nextLong()));
  }

  /**
   * Gives a terminal these links, at most one of them new, and removes the carriers that break its
   * C/I.
   */
  void change(int terminal, int[] links, int count) {
    int formerCount = state.homing.copyLinks(terminal, formerLinks);
    int added = -1;
    for (int s = 0; s < count; s++) {
      added = state.homing.position(links[s]) < 0 ? links[s] : added;
      noteChanged(network.linkSector[links[s]]);
    }
    state.setHomes(terminal, links, count);
    for (int s = 0; s < formerCount; s++) {
      if (state.homing.position(formerLinks[s]) < 0) {
        noteChanged(network.linkSector[formerLinks[s]]);
        droppedLinks = withRoom(droppedLinks, droppedCount);
        droppedLinks[droppedCount++] = formerLinks[s];
      }
    }
    possible &= added < 0 || repair.link(added);
  }

  /** Returns a random link of a terminal that is not among its homes. There must be one. */
  int unusedCandidate(int terminal) {
    int[] candidates = network.terminalLinks[terminal];
    int other = rng.nextInt(candidates.length);
    while (state.homing.position(candidates[other]) >= 0) {
      other = (other + 1) % candidates.length;
    }
    return candidates[other];
  }

  /** Repacks, if that has a chance to get the change accepted, and ends the trial. */
  void submit(Trial trial) {
    if (!possible) {
      trial.withdraw();
      return;
    }
    state.settle();
    double worth = heat * carrierWorth.erlangs();
    double reachInCarriers =
        MoveTuning.REPACKING_REACH + MoveTuning.LIGHT_LOAD_REACH * worth / trial.ceiling();
    if (state.cost() < trial.ceiling() + worth * reachInCarriers) {
      offerChannelsThatDroppedLinksGuarded();
      offerChannelsThatNewLinksFreed();
      offerAllChannelsToChangedSectors();
    }
    trial.submit();
    state.spend(insertion.takeSteps());
  }

  /** A link's rivals could not share a channel with its sector. Now perhaps they can. */
  private void offerChannelsThatDroppedLinksGuarded() {
    for (int k = 0; k < droppedCount; k++) {
      int sector = network.linkSector[droppedLinks[k]];
      for (int i = 0; i < state.band.channelCount; i++) {
        if (state.holds(sector, i)) {
          for (int rival : network.rivals[droppedLinks[k]]) {
            insertion.improve(rival, i, state.tolerance());
          }
        }
      }
    }
  }

  /** A carrier that had to go for a new link leaves room for the sectors that it kept out. */
  private void offerChannelsThatNewLinksFreed() {
    for (int r = 0; r < repair.removedCount(); r++) {
      insertion.refill(repair.removedSector(r), repair.removedChannel(r));
    }
  }

  /**
   * With other traffic, a channel may be worth more to these sectors than to those that hold it.
   */
  private void offerAllChannelsToChangedSectors() {
    int channels = state.band.channelCount;
    for (int k = 0; k < changedCount; k++) {
      int first = rng.nextInt(channels);
      for (int i = first; i < first + channels; i++) {
        insertion.improve(changedSectors[k], i < channels ? i : i - channels, state.tolerance());
      }
    }
  }

  private void noteChanged(int sector) {
    for (int k = 0; k < changedCount; k++) {
      if (changedSectors[k] == sector) {
        return;
      }
    }
    changedSectors = withRoom(changedSectors, changedCount);
    changedSectors[changedCount++] = sector;
  }

  private static int[] withRoom(int[] list, int size) {
    return size < list.length ? list : Arrays.copyOf(list, 2 * size);
  }
}
