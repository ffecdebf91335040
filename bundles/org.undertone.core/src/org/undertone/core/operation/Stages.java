package org.undertone.core.operation;

import java.util.List;
import java.util.function.IntFunction;
import org.undertone.core.internal.parts.Part;

/** Has the parts of a run done, one set after another. */
interface Stages {
  /** Parts 0 to {@code count - 1}, in that order. */
  List<Part> next(RunContext context, String activity, int count, IntFunction<Part> work);
}
