package io.cellsweep.sweeps.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.input.InputException;
import io.cellsweep.sweeps.run.RunList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SweepPropertiesTest {
  @Property(seed = "1", tries = 60)
  void aGridIsTheProductOfItsAxesAndSurvivesBeingStored(
      @ForAll @Size(min = 1, max = 4) Set<@IntRange(min = 1, max = 40) Integer> loads,
      @ForAll @Size(min = 1, max = 4) Set<@IntRange(min = 1, max = 99) Integer> terminals,
      @ForAll @IntRange(min = 1, max = 3) int topologies) {
    RunList runs =
        Sweeps.runs(
            "topologies: %s\ngrid:\n  load_erlangs: %s\n  terminals: %s\n"
                .formatted(topologies, loads, terminals));
    RunList reordered =
        Sweeps.runs(
            "{grid: {terminals: %s, load_erlangs: %s}, topologies: %s}"
                .formatted(terminals, loads, topologies));

    List<String> product = new ArrayList<>();
    loads.forEach(load -> terminals.forEach(count -> product.add(load + "/" + count)));
    assertThat(Sweeps.points(runs, "load_erlangs", "terminals"))
        .containsExactlyInAnyOrderElementsOf(product);
    assertThat(Sweeps.ids(runs))
        .hasSize(product.size() * topologies)
        .isEqualTo(Sweeps.ids(reordered))
        .isEqualTo(Sweeps.ids(Sweeps.runs(runs.sweep().toJson().toString())));
  }

  @Property(seed = "1", tries = 100)
  void aRangeEqualsItsList(
      @ForAll @IntRange(min = 1, max = 50) int firstTenths,
      @ForAll @IntRange(min = 1, max = 9) int stepTenths,
      @ForAll @IntRange(max = 6) int steps) {
    List<Double> values =
        IntStream.rangeClosed(0, steps)
            .mapToObj(k -> (firstTenths + k * stepTenths) / 10.0)
            .toList();
    String range =
        "{from: %s, to: %s, step: %s}"
            .formatted(values.get(0), values.get(steps), stepTenths / 10.0);

    assertThat(Sweeps.ids(Sweeps.runs("grid: {load_erlangs: " + range + "}")))
        .isEqualTo(Sweeps.ids(Sweeps.runs("grid: {load_erlangs: " + values + "}")));
  }

  @Property(seed = "1", tries = 500)
  void aTypingSlipGivesRunsOrOurOwnError(
      @ForAll @IntRange(max = 59) int place,
      @ForAll @Chars({':', '[', ']', '{', '-', ' ', '\n', '0', '*', '&', '!', '"', '#'})
          char typed) {
    StringBuilder text =
        new StringBuilder("seed: 3\ngrid:\n  separation_khz: [100, 200]\n  environment: open\n");
    text.setCharAt(place, typed);
    try {
      assertThat(Sweeps.runs(text.toString()).points()).isPositive();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("s.yaml");
    }
  }
}
