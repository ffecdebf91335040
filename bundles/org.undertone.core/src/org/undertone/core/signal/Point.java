package org.undertone.core.signal;

/** A place in a shot's own coordinates, in metres. */
public record Point(double x, double y, double z) {}
