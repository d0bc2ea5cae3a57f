package io.cellsweep.impl.field;

/**
 * What all tiles share while fresh callers are drawn under one plan. {@code blocking} is by sector.
 */
@SuppressWarnings("ArrayRecordComponent") // Surveys are never compared.
record Survey(int[][] channels, double[] blocking, int reach, int draws, Exceedance exceedance) {}
