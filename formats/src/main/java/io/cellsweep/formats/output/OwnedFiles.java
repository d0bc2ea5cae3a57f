package io.cellsweep.formats.output;

import io.cellsweep.formats.input.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files that one command writes into a folder. The command may replace those of its own earlier
 * run, but never anyone else's files of the same names.
 *
 * @param paths every file that the command may write
 * @param areOurs whether those that exist come from this command
 * @param writer the command, for messages, such as "the plan command"
 */
public record OwnedFiles(List<Path> paths, boolean areOurs, String writer) {

  /** Refuses, before any work is spent, files that are inputs or are someone else's. */
  public void requireWritable(List<String> inputs) {
    for (Path path : paths) {
      OutputFiles.requireWritable(path, inputs);
    }
    for (Path path : paths) {
      if (!areOurs && Files.exists(path)) {
        throw new InputException(
            path
                + " is there already and is not from "
                + writer
                + "; name another folder with --out");
      }
    }
  }

  /** Removes the files that an earlier run left and this one has not written. */
  public void removeAllBut(List<Path> written) {
    for (Path path : paths) {
      if (!written.contains(path)) {
        OutputFiles.delete(path);
      }
    }
  }
}
