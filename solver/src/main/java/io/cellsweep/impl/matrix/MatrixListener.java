package io.cellsweep.impl.matrix;

/** Is told of the share of the work that is done, and of the best plan's interference. */
public interface MatrixListener {
  MatrixListener DEAF = (stage, fractionDone, interference) -> {};

  void onProgress(String stage, double fractionDone, double interference);
}
