package io.cellsweep.solver;

import java.util.ArrayList;
import java.util.List;

/** Passes progress on and collects the trace, thinning it out when it grows long. */
final class Recorder {
  private static final int MOST_POINTS = 1000;

  private final ProgressListener listener;
  private final List<TracePoint> points = new ArrayList<>();
  private int step;
  private int spacing = 1;

  Recorder(ProgressListener listener) {
    this.listener = listener;
  }

  void progress(String stage, double fractionDone, double blockedErlangs) {
    listener.onProgress(stage, fractionDone, blockedErlangs);
  }

  void trace(String stage, double blockedErlangs, double lowerBoundErlangs, double dualValue) {
    if (points.size() == MOST_POINTS) {
      spacing *= 2;
      points.removeIf(point -> point.step() % spacing != 0);
    }
    int last = points.size() - 1;
    if (last >= 0
        && points.get(last).step() % spacing != 0
        && points.get(last).stage().equals(stage)) {
      points.remove(last);
    }
    points.add(new TracePoint(stage, step++, blockedErlangs, lowerBoundErlangs, dualValue));
  }

  List<TracePoint> points() {
    return points;
  }
}
