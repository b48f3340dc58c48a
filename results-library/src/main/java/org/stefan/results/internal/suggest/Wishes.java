package org.stefan.results.internal.suggest;

/**
 * What a suggestion is to respect.
 *
 * @param swing how far the wall's temperature may move each way, in K
 * @param curvature the map's at its extremum, per m², or NaN to read it from the map
 * @param heaterOnly whether the flux cannot change sign
 */
public record Wishes(double swing, double curvature, boolean heaterOnly) {}
