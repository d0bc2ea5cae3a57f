package io.cellsweep.impl.points.state;

/** What a channel is worth to each sector. */
public interface Prices {
  /** Returns how much the cost falls if a sector gets one more channel. */
  double gain(int sector);

  /** Returns how much the cost rises if a sector loses a channel. */
  double loss(int sector);

  /** Returns how much more it rises if the sector loses another. */
  double secondLoss(int sector);
}
