package org.undertone.layered.internal.wave;

import org.undertone.core.earth.LayerStack;

/**
 * The tests' second opinion, which shares nothing with the solvers: it integrates the equations of
 * motion for (U, stress zz, W, stress xz) upwards by their matrix exponential, at real wavenumbers,
 * keeping the two solutions orthonormal. Vectors hold real and imaginary parts in turn.
 */
final class MotionStress {
  /** A complex number. */
  record Z(double re, double im) {
    Z plus(Z z) {
      return new Z(re + z.re, im + z.im);
    }

    Z minus(Z z) {
      return new Z(re - z.re, im - z.im);
    }

    Z times(Z z) {
      return new Z(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Z times(double x) {
      return new Z(re * x, im * x);
    }

    Z over(Z z) {
      return times(new Z(z.re, -z.im)).times(1 / (z.re * z.re + z.im * z.im));
    }

    double abs() {
      return Math.sqrt(re * re + im * im);
    }

    Z sqrt() {
      double t = Math.sqrt(0.5 * (abs() + Math.abs(re)));
      double u = Math.abs(im) / (2 * t);
      return new Z(re < 0 ? u : t, Math.copySign(re < 0 ? t : u, im));
    }
  }

  private final LayerStack stack;
  private final Z omegaSquared;
  private final double[] first = new double[8];
  private final double[] second = new double[8];
  private final double[][] powers = new double[3][8];
  private Z shDisplacement;
  private Z shStress;

  /** Stresses are divided by this, to be comparable with displacements. */
  private final double stressUnit;

  /** At the complex frequency f (1 + i damping). */
  MotionStress(LayerStack stack, double frequencyHz, double damping) {
    this.stack = stack;
    double omega = 2 * Math.PI * frequencyHz;
    omegaSquared = new Z(omega * omega, 2 * damping * omega * omega);
    stressUnit = omega * stack.density(0) * stack.vs(0);
  }

  /** k times (Cxx + Cyy), and k times Czz. */
  Z[] integrands(double k) {
    toSurface(k);
    Z stresses = minor(3, 1);
    Z horizontal = minor(0, 1).over(stresses).plus(shDisplacement.over(shStress));
    Z vertical = minor(3, 2).over(stresses);
    return new Z[] {horizontal.times(-k / stressUnit), vertical.times(-k / stressUnit)};
  }

  /** Changes sign at each mode, without damping and beyond the half-space's S wavenumber. */
  double secular(boolean love, double k) {
    toSurface(k);
    return love ? shStress.re : minor(3, 1).re;
  }

  private Z minor(int row, int otherRow) {
    return element(first, row)
        .times(element(second, otherRow))
        .minus(element(second, row).times(element(first, otherRow)));
  }

  private static Z element(double[] vector, int row) {
    return new Z(vector[2 * row], vector[2 * row + 1]);
  }

  private static void fill(double[] vector, Z... elements) {
    for (int i = 0; i < elements.length; i++) {
      vector[2 * i] = elements[i].re;
      vector[2 * i + 1] = elements[i].im;
    }
  }

  private Z verticalSquared(double k, double velocity) {
    return new Z(k * k, 0).minus(omegaSquared.times(1 / (velocity * velocity)));
  }

  private double rigidity(int layer) {
    return stack.density(layer) * stack.vs(layer) * stack.vs(layer) / stressUnit;
  }

  private void toSurface(double k) {
    int last = stack.size() - 1;
    Z p = verticalSquared(k, stack.vp(last)).sqrt();
    Z s = verticalSquared(k, stack.vs(last)).sqrt();
    double mu = rigidity(last);
    Z shear = s.times(s).plus(new Z(k * k, 0)).times(-mu);
    fill(first, new Z(k, 0), shear, p, p.times(-2 * mu * k));
    fill(second, s, s.times(-2 * mu * k), new Z(k, 0), shear);
    shDisplacement = new Z(1, 0);
    shStress = s.times(-mu);
    for (int layer = last - 1; layer >= 0; layer--) {
      cross(layer, k);
    }
  }

  private void cross(int layer, double k) {
    Z pSquared = verticalSquared(k, stack.vp(layer));
    Z sSquared = verticalSquared(k, stack.vs(layer));
    Z p = pSquared.sqrt();
    Z s = sSquared.sqrt();
    int steps = 1 + (int) ((p.re - s.re) * stack.thickness(layer) / 5);
    double h = stack.thickness(layer) / steps;
    Z[] pTerms = coshAndSinhOver(p, h, p.re);
    Z[] sTerms = coshAndSinhOver(s, h, p.re);
    Z gap = pSquared.minus(sSquared);
    // exp(-A h) as a cubic in A, whose square has the eigenvalues p^2 and s^2.
    Z square = pTerms[0].minus(sTerms[0]).over(gap);
    Z cube = sTerms[1].minus(pTerms[1]).over(gap);
    Z constant = sTerms[0].minus(square.times(sSquared));
    Z linear = sTerms[1].plus(cube.times(sSquared)).times(-1);
    double mu = rigidity(layer);
    for (int step = 0; step < steps; step++) {
      for (double[] vector : new double[][] {first, second}) {
        differentiate(layer, k, vector, powers[0]);
        differentiate(layer, k, powers[0], powers[1]);
        differentiate(layer, k, powers[1], powers[2]);
        for (int row = 0; row < 4; row++) {
          Z value =
              constant
                  .times(element(vector, row))
                  .plus(linear.times(element(powers[0], row)))
                  .plus(square.times(element(powers[1], row)))
                  .plus(cube.times(element(powers[2], row)));
          vector[2 * row] = value.re;
          vector[2 * row + 1] = value.im;
        }
      }
      orthonormalise();
      Z u = sTerms[0].times(shDisplacement).minus(sTerms[1].times(shStress).times(1 / mu));
      Z t =
          sTerms[0]
              .times(shStress)
              .minus(sTerms[1].times(sSquared).times(shDisplacement).times(mu));
      double scale = 1 / (u.abs() + t.abs());
      shDisplacement = u.times(scale);
      shStress = t.times(scale);
    }
  }

  /** cosh(v h) and sinh(v h) / v, both times exp(-growth h). */
  private static Z[] coshAndSinhOver(Z v, double h, double growth) {
    double cos = Math.cos(v.im * h);
    double sin = Math.sin(v.im * h);
    double up = 0.5 * Math.exp((v.re - growth) * h);
    double down = 0.5 * Math.exp((-v.re - growth) * h);
    return new Z[] {
      new Z(cos * (up + down), sin * (up - down)),
      new Z(cos * (up - down), sin * (up + down)).over(v)
    };
  }

  /** The equations of motion: the derivative of a motion-stress vector with depth. */
  private void differentiate(int layer, double k, double[] y, double[] slope) {
    double mu = rigidity(layer);
    double modulus = stack.density(layer) * stack.vp(layer) * stack.vp(layer) / stressUnit;
    double coupling = k * (1 - 2 * mu / modulus);
    double stretch = 4 * mu * (1 - mu / modulus) * k * k;
    Z inertia = omegaSquared.times(stack.density(layer) / stressUnit);
    for (int part = 0; part < 2; part++) {
      double cross = part == 0 ? -inertia.im : inertia.im;
      slope[part] = k * y[4 + part] + y[6 + part] / mu;
      slope[2 + part] = -inertia.re * y[4 + part] - cross * y[5 - part] - k * y[6 + part];
      slope[4 + part] = y[2 + part] / modulus - coupling * y[part];
      slope[6 + part] =
          (stretch - inertia.re) * y[part] - cross * y[1 - part] + coupling * y[2 + part];
    }
  }

  private void orthonormalise() {
    normalise(first);
    double re = 0;
    double im = 0;
    for (int i = 0; i < 8; i += 2) {
      re += first[i] * second[i] + first[i + 1] * second[i + 1];
      im += first[i] * second[i + 1] - first[i + 1] * second[i];
    }
    for (int i = 0; i < 8; i += 2) {
      second[i] -= re * first[i] - im * first[i + 1];
      second[i + 1] -= re * first[i + 1] + im * first[i];
    }
    normalise(second);
  }

  private static void normalise(double[] vector) {
    double sum = 0;
    for (double part : vector) {
      sum += part * part;
    }
    double scale = 1 / Math.sqrt(sum);
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= scale;
    }
  }
}
