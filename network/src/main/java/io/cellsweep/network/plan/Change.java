package io.cellsweep.network.plan;

import io.cellsweep.model.Plan;
import io.cellsweep.model.Scenario;
import io.cellsweep.network.scenario.PlacedScenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One carrier that differs from the plan on air.
 *
 * @param sector the sector's place
 * @param from the channel on air; none if the carrier is added
 * @param to the planned channel; none if it is removed
 */
public record Change(int sector, OptionalInt from, OptionalInt to) {
  /** Returns the changes of a plan, as many as the checker counts retunes. */
  public static List<Change> of(Scenario scenario, Plan plan) {
    List<Change> changes = new ArrayList<>();
    for (int j = 0; j < plan.sectorCount(); j++) {
      List<Integer> onAir = scenario.sectors().get(j).onAirChannels();
      List<Integer> planned = Arrays.stream(plan.channels(j)).boxed().toList();
      List<Integer> gone = new ArrayList<>(onAir);
      gone.removeAll(planned);
      List<Integer> fresh = new ArrayList<>(planned);
      fresh.removeAll(onAir);
      for (int k = 0; k < Math.max(gone.size(), fresh.size()); k++) {
        changes.add(new Change(j, item(gone, k), item(fresh, k)));
      }
    }
    return changes;
  }

  private static OptionalInt item(List<Integer> channels, int k) {
    return k < channels.size() ? OptionalInt.of(channels.get(k)) : OptionalInt.empty();
  }

  /** Returns {@code retune}, {@code add} or {@code remove}. */
  public String action() {
    return from.isEmpty() ? "add" : to.isEmpty() ? "remove" : "retune";
  }

  /** Returns the change in words. */
  public String describe(PlacedScenario placed) {
    return placed.scenario().sectors().get(sector).id()
        + ": "
        + action()
        + " "
        + IntStream.concat(from.stream(), to.stream())
            .mapToObj(placed.arrangement()::name)
            .collect(Collectors.joining(" to "));
  }
}
