package io.cellsweep.network.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SettingsCacheTest {
  private static final Settings BASE = Settings.NONE.with(RadioSettings.CIR_DB, 9.0);
  private final AtomicInteger calls = new AtomicInteger();

  private <V> SettingsCache<V> counted(Function<Settings, V> function) {
    return new SettingsCache<>(
        settings -> {
          calls.incrementAndGet();
          return function.apply(settings);
        });
  }

  @Test
  void aResultIsSharedBySettingsThatDifferOnlyInWhatWasNotRead() {
    SettingsCache<Double> cache = counted(settings -> settings.get(RadioSettings.CIR_DB));
    assertThat(cache.get(BASE)).isEqualTo(9);
    assertThat(cache.get(BASE.with(RadioSettings.NOISE_DBM, -100.0))).isEqualTo(9);
    assertThat(calls).hasValue(1);
    assertThat(cache.get(BASE.with(RadioSettings.CIR_DB, 12.0))).isEqualTo(12);
  }

  @Test
  void aValueDoesNotMatterWhereOnlyItsPresenceWasAsked() {
    SettingsCache<Boolean> cache = counted(settings -> settings.has(RadioSettings.CIR_DB));
    assertThat(cache.get(BASE)).isTrue();
    assertThat(cache.get(BASE.with(RadioSettings.CIR_DB, 12.0))).isTrue();
    assertThat(cache.get(Settings.NONE)).isFalse();
    assertThat(calls).hasValue(2);
  }

  @Test
  void aSettingThatIsReadOnOneBranchOnlyIsNotForgotten() {
    SettingsCache<Double> cache =
        counted(
            settings ->
                settings.get(RadioSettings.CIR_DB) > 10
                    ? settings.get(RadioSettings.SEPARATION_KHZ)
                    : 0.0);
    Settings strict = BASE.with(RadioSettings.CIR_DB, 12.0);
    assertThat(cache.get(BASE)).isZero();
    assertThat(cache.get(strict)).isEqualTo(200);
    assertThat(cache.get(strict.with(RadioSettings.SEPARATION_KHZ, 50.0))).isEqualTo(50);
  }

  @Test
  void readingThroughACopyCounts() {
    SettingsCache<Double> cache =
        counted(settings -> Settings.NONE.overriddenBy(settings).get(RadioSettings.CIR_DB));
    assertThat(cache.get(BASE)).isEqualTo(9);
    assertThat(cache.get(BASE.with(RadioSettings.CIR_DB, 12.0))).isEqualTo(12);
  }
}
