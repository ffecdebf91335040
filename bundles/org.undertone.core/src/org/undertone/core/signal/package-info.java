/** Waveforms, read on demand, with their channels and sensors. */
package org.undertone.core.signal;
