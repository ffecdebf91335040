/** A figure as data, drawn alike on screen and as PNG, SVG or PDF. */
package org.undertone.figures;
