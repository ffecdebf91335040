package org.undertone.layered.internal.wave;

/**
 * Integrals over slowness p of p times the surface compliances, along some path. Only imaginary
 * parts are kept: they are the Green's function's, up to a common factor.
 *
 * @param radial of Cxx, from P-SV motion
 * @param transverse of Cyy, from SH motion
 * @param vertical of Czz
 * @param horizontalError estimated quadrature error of the first two together
 * @param verticalError the same for the third
 * @param pSvSize the integral of the sizes of the P-SV integrands, which bounds any residue nearby
 */
record Response(
    double radial,
    double transverse,
    double vertical,
    double horizontalError,
    double verticalError,
    double pSvSize) {
  static final Response ZERO = new Response(0, 0, 0, 0, 0, 0);

  /** Adds another path's, with its P-SV part mirrored in the real axis if the sign is -1. */
  Response plus(Response other, int pSvSign) {
    return new Response(
        radial + pSvSign * other.radial,
        transverse + other.transverse,
        vertical + pSvSign * other.vertical,
        horizontalError + other.horizontalError,
        verticalError + other.verticalError,
        pSvSize + other.pSvSize);
  }

  double horizontal() {
    return radial + transverse;
  }
}
