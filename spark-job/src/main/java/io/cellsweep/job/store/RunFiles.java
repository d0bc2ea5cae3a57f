package io.cellsweep.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cellsweep.formats.input.Hashes;
import io.cellsweep.formats.input.InputException;
import io.cellsweep.network.results.RunColumn;
import io.cellsweep.network.results.RunColumns;
import io.cellsweep.sweeps.run.RunIds;
import io.cellsweep.sweeps.run.RunRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of {@code runs/}. Each is named after its contents' hash, which shows damage to any
 * byte. Failed rows have files of their own, so that a retry never touches a good result.
 */
final class RunFiles {
  static final List<String> ALL_COLUMNS = RunColumns.ALL.stream().map(RunColumn::name).toList();

  private static final Pattern OURS =
      Pattern.compile(".*/(?:part|failed)-([0-9a-f]{24})\\.parquet");

  private RunFiles() {}

  static String nameOf(byte[] bytes, boolean failed) {
    return ResultFolder.RUNS
        + (failed ? "/failed-" : "/part-")
        + Hashes.hex(bytes).substring(0, 24)
        + ".parquet";
  }

  static String hashOfNames(List<String> names) {
    return Hashes.hex(String.join("\n", names).getBytes(UTF_8));
  }

  /** Returns whether a file has its own checksum for a name. */
  static boolean isIntact(Storage storage, String name) {
    Matcher ours = OURS.matcher(name);
    return ours.matches() && storage.sha256(name).startsWith(ours.group(1));
  }

  static boolean isOurs(String name) {
    return OURS.matcher(name).matches();
  }

  static long idOf(Map<String, Object> cells) {
    return RunIds.parse(String.valueOf(cells.get(RunColumns.RUN_ID.name()))).orElseThrow();
  }

  /** Throws unless the bytes are what was published, or else a wholly readable file of rows. */
  static void verify(String name, byte[] bytes) throws IOException {
    Matcher ours = OURS.matcher(name);
    if (!ours.matches()) {
      ParquetRows.read(bytes, ALL_COLUMNS, cells -> RunRow.of(cells).spec());
    } else if (!Hashes.hex(bytes).startsWith(ours.group(1))) {
      throw new IOException("its contents do not match the checksum in its name");
    }
  }

  static RunRow find(Storage storage, String prefix) {
    String wanted = prefix.toLowerCase(Locale.ROOT);
    List<RunRow> found = new ArrayList<>();
    String damaged = "";
    for (String name : storage.parquetFiles(ResultFolder.RUNS)) {
      byte[] bytes = storage.read(name);
      try {
        verify(name, bytes);
        AtomicBoolean here = new AtomicBoolean();
        Predicate<Map<String, Object>> matches =
            cells -> String.valueOf(cells.get(RunColumns.RUN_ID.name())).startsWith(wanted);
        ParquetRows.read(
            bytes,
            List.of(RunColumns.RUN_ID.name()),
            cells -> here.compareAndSet(false, matches.test(cells)));
        if (here.get()) {
          ParquetRows.read(
              bytes,
              ALL_COLUMNS,
              cells -> {
                if (matches.test(cells) && found.size() < 2) {
                  found.add(RunRow.of(cells));
                }
              });
        }
      } catch (IOException e) {
        damaged = ". " + storage.shown(name) + " is damaged; run the sweep again to recompute it";
      }
      if (found.size() > 1) {
        throw new InputException(
            "several runs have a run_id that starts with '" + prefix + "'; give more of it");
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "%s has no run '%s'; take the id from the run_id column of runs/%s"
              .formatted(storage.shown(""), prefix, damaged));
    }
    return found.get(0);
  }
}
