package io.cellsweep.model;

import io.cellsweep.impl.util.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The checker's rules on which channels a sector holds. */
final class ChannelAudit {
  private ChannelAudit() {}

  /**
   * Adds the violations to {@code found} and returns each sector's distinct channels in the band.
   */
  static int[][] audit(Scenario scenario, Plan plan, List<Violation> found) {
    int[][] channels = new int[plan.sectorCount()][];
    Map<String, List<Integer>> sites = new HashMap<>();
    for (int j = 0; j < channels.length; j++) {
      Sector sector = scenario.sectors().get(j);
      channels[j] = inBand(scenario, sector, plan.channels(j), found);
      auditSector(scenario, sector, channels[j], found);
      if (scenario.siteSpacing() > 0) {
        List<Integer> earlier = sites.computeIfAbsent(sector.site(), site -> new ArrayList<>());
        for (int other : earlier) {
          auditSiteSpacing(scenario, other, j, channels, found);
        }
        earlier.add(j);
      }
    }
    int retunes = retunes(scenario, plan);
    int most = scenario.channelRules().maxRetunes().orElse(Integer.MAX_VALUE);
    if (retunes > most) {
      found.add(
          new Violation(
              "max_retunes",
              retunes + " carriers differ from the plan on air; max_retunes is " + most));
    }
    return channels;
  }

  static int retunes(Scenario scenario, Plan plan) {
    int retunes = 0;
    for (int j = 0; j < plan.sectorCount(); j++) {
      List<Integer> onAir = scenario.sectors().get(j).onAirChannels();
      int[] held = plan.channels(j);
      int kept = (int) onAir.stream().filter(c -> Arrays.binarySearch(held, c) >= 0).count();
      retunes += Math.max(onAir.size(), held.length) - kept;
    }
    return retunes;
  }

  private static int[] inBand(
      Scenario scenario, Sector sector, int[] listed, List<Violation> found) {
    int channelCount = scenario.radio().channelCount();
    int count = 0;
    int[] held = new int[listed.length];
    for (int channel : listed) {
      if (channel < 0 || channel >= channelCount) {
        found.add(
            of(
                "channels",
                sector,
                "channel " + channel + " is outside the band's 0 to " + (channelCount - 1)));
      } else if (count > 0 && held[count - 1] == channel) {
        found.add(of("channels", sector, "channel " + channel + " is listed twice"));
      } else {
        held[count++] = channel;
      }
    }
    return Arrays.copyOf(held, count);
  }

  private static void auditSector(
      Scenario scenario, Sector sector, int[] held, List<Violation> found) {
    int most = sector.maxChannels().orElse(Integer.MAX_VALUE);
    if (held.length > most) {
      found.add(
          of(
              "max_channels",
              sector,
              "it has " + held.length + " channels; max_channels is " + most));
    }
    if (held.length < sector.minChannels()) {
      found.add(
          of(
              "min_channels",
              sector,
              "it has " + held.length + " channels; min_channels is " + sector.minChannels()));
    }
    if (scenario.isField() && held.length == 0 && most > 0 && sector.minChannels() == 0) {
      found.add(
          of(
              "min_channels",
              sector,
              "it has no channel; in the field every sector keeps one, unless its max_channels is 0"));
    }
    for (int pinned : sector.pinnedChannels()) {
      if (Arrays.binarySearch(held, pinned) < 0) {
        found.add(of("pinned_channels", sector, "pinned channel " + pinned + " is missing"));
      }
    }
    for (int k = 0; k < held.length; k++) {
      if (scenario.channelRules().blockedChannels().contains(held[k])) {
        found.add(of("blocked_channels", sector, "channel " + held[k] + " is blocked in the band"));
      } else if (sector.blockedChannels().contains(held[k])) {
        found.add(
            of("blocked_channels", sector, "channel " + held[k] + " is blocked in this sector"));
      }
      if (k > 0 && held[k] - held[k - 1] < scenario.sectorSpacing()) {
        found.add(
            of(
                "min_sector_spacing_khz",
                sector,
                "channels %s and %s are closer than min_sector_spacing_khz (%s)"
                    .formatted(
                        held[k - 1],
                        held[k],
                        Require.text(scenario.channelRules().minSectorSpacingKhz()))));
      }
    }
  }

  private static void auditSiteSpacing(
      Scenario scenario, int a, int b, int[][] channels, List<Violation> found) {
    int spacing = scenario.siteSpacing();
    for (int ofA : channels[a]) {
      for (int ofB : channels[b]) {
        if (Math.abs(ofA - ofB) < spacing) {
          found.add(
              of(
                  "min_site_spacing_khz",
                  scenario.sectors().get(a),
                  "channel %s and channel %s of %s on the same site are closer than min_site_spacing_khz (%s)"
                      .formatted(
                          ofA,
                          ofB,
                          scenario.sectors().get(b).id(),
                          Require.text(scenario.channelRules().minSiteSpacingKhz()))));
        }
      }
    }
  }

  private static Violation of(String rule, Sector sector, String what) {
    return new Violation(rule, "sector " + sector.id() + ": " + what);
  }
}
