package org.undertone.numerics.internal.lanes;

/**
 * Complex arithmetic on the first {@code n} lanes of blocks; later lanes may be overwritten. The
 * result may be one of the operands.
 *
 * <p>Both implementations do the same IEEE operations in the same order, with no fused multiply-add
 * and no library function, so their results agree to the last bit on any processor.
 */
interface Kernels {
  /** Vector kernels where the JVM has the Vector API, otherwise scalar ones. */
  static Kernels best() {
    boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    return vectors && VectorKernels.isAccelerated() ? new VectorKernels() : new ScalarKernels();
  }

  /** out = s a + t b. */
  void sum(Lanes out, double s, Lanes a, double t, Lanes b, int n);

  /** out = a b. */
  void product(Lanes out, Lanes a, Lanes b, int n);

  /** out = s a b + t c. */
  void productSum(Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, int n);

  /** out = s a b + t c d. */
  void twoProducts(Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, Lanes d, int n);

  /** out = 1 / a. */
  void reciprocal(Lanes out, Lanes a, int n);

  /** See {@link Expr#sqrt}. */
  void sqrt(Lanes out, Lanes a, int n);

  /** out = exp(s a); see {@link Expr#exp}. */
  void exp(Lanes out, double s, Lanes a, int n);

  /** See {@link Expr#lowerArg}. */
  void lowerArg(Lanes out, Lanes determinant, Lanes pivot, int n);
}
