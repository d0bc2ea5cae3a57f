package io.cellsweep.benchmarks;

import io.cellsweep.model.Radio;
import io.cellsweep.model.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The benchmarks' own scenarios. They follow from a seed, so every clone has the same. */
final class ReferenceSet {
  private static final long SEED = 4711;

  /**
   * Networks of the paper's size: environment, separation, load, and whether every candidate is a
   * home.
   */
  private static final List<String> SMALL =
      List.of(
          "large-city 100 10 free",
          "open 100 10 all",
          "open 200 10 free",
          "open 200 5 all",
          "open 50 10 free",
          "open 50 5 all",
          "suburban 200 10 all",
          "suburban 300 5 free",
          "urban 100 2 all",
          "urban 100 5 free",
          "urban 200 2 free",
          "urban 300 5 all");

  private ReferenceSet() {}

  static Map<String, Scenario> scenarios() {
    Map<String, Scenario> all = new TreeMap<>();
    for (int k = 0; k < SMALL.size(); k++) {
      String[] words = SMALL.get(k).split(" ", -1);
      all.put(
          "small-%s-%skhz-%se-%s".formatted(words[0], words[1], words[2], words[3]),
          Inputs.generate(
              SEED,
              k,
              "environment=" + words[0],
              "separation_khz=" + words[1],
              "load_erlangs=" + words[2],
              "min_homes=" + (words[3].equals("all") ? 3 : 1),
              "max_sector_blocking=1"));
    }
    all.put("gsm-60", gsm(20, 400, 12, 700));
    all.put("gsm-300", large());
    all.put("mid-45-100khz", mid(15, 60, 35, "load_erlangs=7", "separation_khz=100"));
    all.put("mid-60", mid(20, 80, 40));
    all.put("mid-60-gsm", gsm(20, 300, 25, 900));
    all.put("mid-120", mid(40, 160, 56));
    all.put("mid-198-gsm", gsm(66, 600, 45, 2700));
    all.put("zhang-yum-49", ZhangYum.scenario());
    return all;
  }

  /** GSM networks in the field, with 8 dB of shadowing. */
  static Map<String, Scenario> inField() {
    return new TreeMap<>(
        Map.of(
            "field-60",
            field(20, 20, 24, 650, "suburban"),
            "field-120-wide",
            field(40, 14, 62, 2600, "urban"),
            "field-300",
            largeInField()));
  }

  /** The same networks, live. */
  static Map<String, Scenario> live() {
    Map<String, Scenario> live = new TreeMap<>();
    inField()
        .forEach(
            (name, scenario) -> {
              Radio radio =
                  scenario.radio().toBuilder()
                      .voiceActivity(0.6)
                      .controlCircuitsByCarriers(List.of(1, 2, 2, 3))
                      .build();
              live.put(name.replace("field", "live"), scenario.toBuilder().radio(radio).build());
            });
    return live;
  }

  static Scenario largeInField() {
    return field(100, 45, 24, 2600, "suburban");
  }

  /** The further settings replace those of the same names. */
  static Scenario field(
      int sites, double sideKm, int channels, double erlangs, String environment, String... more) {
    int terminals = 12 * sites;
    List<String> usual =
        List.of(
            "caller_model=field",
            "preset=gsm",
            "arfcns=1-" + channels,
            "environment=" + environment,
            "shadowing_db=8",
            "noise_dbm=-113",
            "eirp_dbm=55",
            "sites=" + sites,
            "terminals=" + terminals,
            "side_km=" + sideKm,
            "spread_km=" + sideKm / Math.sqrt(terminals),
            "load_erlangs=" + erlangs / terminals,
            "terminal_height_m=1.5",
            "max_sector_blocking=1");
    Map<String, String> byName = new HashMap<>();
    Stream.concat(usual.stream(), Stream.of(more))
        .forEach(setting -> byName.put(setting.split("=", -1)[0], setting));
    return Inputs.generate(SEED, 1, byName.values().toArray(String[]::new));
  }

  static Scenario large() {
    return gsm(100, 3000, 27, 3000);
  }

  /** The paper's radio on a larger network. */
  private static Scenario mid(int sites, int terminals, double sideKm, String... more) {
    return Inputs.generate(
        SEED,
        0,
        Stream.concat(
                Stream.of(
                    "sites=" + sites,
                    "terminals=" + terminals,
                    "side_km=" + sideKm,
                    "max_sector_blocking=1"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** Three-sector sites with 24 channels of eight circuits. */
  private static Scenario gsm(int sites, int terminals, double sideKm, double erlangs) {
    return Inputs.generate(
        SEED,
        0,
        "sites=" + sites,
        "terminals=" + terminals,
        "side_km=" + sideKm,
        "load_erlangs=" + erlangs / terminals,
        "bandwidth_khz=4800",
        "circuits_per_channel=8",
        "control_circuits=1",
        "max_sector_blocking=1");
  }
}
