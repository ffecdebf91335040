package org.undertone.core.internal.parts;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/**
 * One finished part of a run.
 *
 * @param result null if the part was refused
 */
public record Part(int number, EObject result, String refusal, List<String> warnings) {}
