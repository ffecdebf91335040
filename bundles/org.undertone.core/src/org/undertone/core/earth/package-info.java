/** Layered models and curves as plain values, to and from the survey's items. */
package org.undertone.core.earth;
