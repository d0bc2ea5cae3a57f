package io.cellsweep.report.text;

import io.cellsweep.formats.input.Numbers;
import io.cellsweep.report.statistics.Paired;
import io.cellsweep.report.tables.Choice;
import io.cellsweep.report.tables.Counts;
import io.cellsweep.report.tables.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Says which value of an axis is best and by how much, or that the data cannot tell. */
public final class ChoiceText {

  private ChoiceText() {}

  /** Returns the verdict and its evidence. */
  public static String verdict(Choice choice) {
    return answer(choice)
        + (choice.coverageDiffers()
            ? "; they cover different traffic, so lost traffic decides"
            : "")
        + trouble(choice);
  }

  private static String answer(Choice choice) {
    String leader = Words.value(choice.axis(), choice.leader());
    Paired margin = choice.margin();
    if (choice.clear()) {
      return Numbers.format(
          "%s is best: it has %s, and wins on %,d of %,d topologies%s",
          leader,
          effect(choice),
          choice.criterion().direction() > 0 ? margin.higher() : margin.lower(),
          margin.pairs(),
          margin.ties() > 0 ? Numbers.format(" with %,d tied", margin.ties()) : "");
    }
    String undecided = "the data cannot tell " + contenders(choice) + " apart";
    if (margin.pairs() == 0) {
      return undecided + " (no topology has a result for each)";
    }
    if (margin.ties() == margin.pairs()) {
      return undecided + " (the best results are equal)";
    }
    return undecided
        + "; "
        + leader
        + (margin.pairs() == 1 ? " leads on the one topology" : " has the best mean")
        + ", with "
        + effect(choice);
  }

  /** Where zeros leave no ratio, the means stand in. */
  private static String effect(Choice choice) {
    Paired margin = choice.margin();
    String noun = choice.criterion().noun();
    String other = Words.value(choice.axis(), choice.runnerUp());
    if (Double.isNaN(margin.ratio())) {
      return "a mean %s of %s against %s at %s"
          .formatted(noun, Words.figure(margin.meanB()), Words.figure(margin.meanA()), other);
    }
    return "%s times the %s of %s".formatted(Words.figure(margin.ratio()), noun, other)
        + (margin.ratioInterval().exists()
            ? " (95 %: " + Words.interval(margin.ratioInterval()) + ")"
            : "");
  }

  private static String contenders(Choice choice) {
    List<Place> places =
        Stream.concat(Stream.of(choice.leader()), choice.rivals().stream())
            .sorted(Comparator.comparingInt(Place::number))
            .toList();
    return places.size() > Words.MOST_LISTED
        ? Numbers.count(places.size(), "value") + " of " + choice.axis().name()
        : Words.values(choice.axis(), places);
  }

  private static String trouble(Choice choice) {
    Counts counts = choice.counts();
    List<String> parts = new ArrayList<>();
    if (counts.overLimit() > 0) {
      parts.add(counts.overLimit() + " over limit");
    }
    if (counts.failed() > 0) {
      parts.add(counts.failed() + " failed");
    }
    return parts.isEmpty()
        ? ""
        : "; at %s, %s of "
                .formatted(Words.value(choice.axis(), choice.leader()), Words.list(parts))
            + Numbers.count(counts.runs(), "run");
  }
}
