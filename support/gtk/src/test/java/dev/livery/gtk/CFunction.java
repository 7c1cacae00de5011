package dev.livery.gtk;

import java.util.List;

/**
 * A function as its library describes it.
 *
 * @param constructs the type whose constructor it is, or nothing
 * @param sinceGtkMinor the release of GTK 4 that brought it, or 0
 */
record CFunction(List<CType> parameters, CType result, String constructs, int sinceGtkMinor) {}
