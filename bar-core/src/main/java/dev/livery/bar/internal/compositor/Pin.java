package dev.livery.bar.internal.compositor;

import java.util.List;

/**
 * A program that has its place in a dock whether it runs or not.
 *
 * @param appIds those that its windows may have, in lower case and the surest first
 */
public record Pin(String id, String name, String icon, List<String> appIds) {}
