package io.cellsweep.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellsweep.formats.input.Numbers;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class AnglePropertiesTest {
  @Provide
  Arbitrary<String> forms() {
    return Arbitraries.of(
        "%d°%02d'%02d\"%s",
        "%d %d %d %s",
        "%d:%02d:%02d%s",
        "%d-%02d-%02d %s",
        "%4$s %1$d° %2$d′ %3$d",
        "%1$d%4$s%2$02d%3$02d",
        "%02d%02d%02d%s");
  }

  @Property(seed = "1", tries = 500)
  void everySpellingGivesTheSameAngle(
      @ForAll("forms") String form,
      @ForAll @IntRange(max = 90 * 3600 - 1) int seconds,
      @ForAll boolean south) {
    Angle angle = Angle.parse(spelt(form, seconds, south ? "S" : "N")).orElseThrow();

    assertThat(angle.degrees()).isCloseTo((south ? -seconds : seconds) / 3600.0, within(1e-9));
    assertThat(angle.isLatitude()).isTrue();
  }

  @Property(seed = "1", tries = 300)
  void aPairKeepsItsOrder(
      @ForAll("forms") String form,
      @ForAll @IntRange(max = 90 * 3600 - 1) int north,
      @ForAll @IntRange(max = 180 * 3600 - 1) int west,
      @ForAll @IntRange(max = 2) int parting) {
    String text =
        spelt(form, north, "N") + List.of("; ", " / ", ", ").get(parting) + spelt(form, west, "W");

    assertThat(Angle.parsePair(text))
        .extracting(angle -> (int) Math.round(3600 * angle.degrees()))
        .containsExactly(north, -west);
  }

  @Property(seed = "1", tries = 300)
  void sixtyMinutesOrMoreAreNoAngle(
      @ForAll @IntRange(max = 89) int degrees, @ForAll @IntRange(min = 60, max = 99) int minutes) {
    assertThat(Angle.parse(degrees + "°" + minutes + "'N")).isEmpty();
  }

  private static String spelt(String form, int seconds, String hemisphere) {
    return Numbers.format(form, seconds / 3600, seconds / 60 % 60, seconds % 60, hemisphere);
  }
}
