package org.undertone.formats.internal.waveform;

import java.util.Optional;

/** A record of a miniSEED or GCF file: a header and a few seconds of one channel. */
interface Packet {
  /** Finds the packets of one format. For one thread. */
  interface Parser {
    /** The packet at a position, which may run past the file's end; empty if none begins there. */
    Optional<Packet> at(FileWindow file, long position);
  }

  /** What packets of one channel have in common. */
  record Name(String station, String channel) {}

  Name name();

  /** Its whole length, header included. */
  int bytes();

  /** The time of the first sample, in ns since 1970. */
  long startNs();

  double rateHz();

  /** The number of samples; 0 for a log or other packet that is no waveform. */
  int count();

  /** Decodes all samples to the start of an array; false if they fail the format's checks. */
  boolean decode(FileWindow file, double[] into);
}
