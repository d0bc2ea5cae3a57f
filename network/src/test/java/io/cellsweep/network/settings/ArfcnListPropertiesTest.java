package io.cellsweep.network.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellsweep.formats.band.Carrier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ArfcnListPropertiesTest {
  @Property(seed = "1", tries = 300)
  void rangesReadBack(@ForAll @Size(max = 60) Set<@IntRange(max = 80) Integer> arfcns) {
    List<Integer> sorted = arfcns.stream().sorted().toList();

    assertThat(Lists.numbers(Lists.ranges(sorted))).isEqualTo(sorted);
  }

  @Property(seed = "1", tries = 300)
  void anySeparatorKeepsTheOrder(
      @ForAll @Size(max = 12) List<@IntRange(max = 1023) Integer> arfcns,
      @ForAll @IntRange(max = 5) int separator) {
    String between = List.of(" ", ",", "; ", "/", "|", " & ").get(separator);

    assertThat(
            Carrier.parseList(
                arfcns.stream().map(String::valueOf).collect(Collectors.joining(between))))
        .contains(arfcns);
  }

  @Property(seed = "1", tries = 200)
  void aRangeMustRise(
      @ForAll @IntRange(max = 1023) int first, @ForAll @IntRange(max = 1023) int last) {
    assertThat(Carrier.parseList(first + " - " + last).map(List::size))
        .isEqualTo(first <= last ? Optional.of(last - first + 1) : Optional.empty());
  }
}
