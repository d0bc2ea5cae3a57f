package io.cellsweep.impl.field;

import io.cellsweep.impl.field.callers.Transmitters;
import io.cellsweep.impl.field.carriers.InterferenceMatrix;

/**
 * What all tiles share while fresh callers are drawn under one plan. {@code blocking} is by sector.
 */
@SuppressWarnings("ArrayRecordComponent") // Surveys are never compared.
record Survey(
    Transmitters air,
    double[] blocking,
    InterferenceMatrix shape,
    int draws,
    Exceedance exceedance) {}
