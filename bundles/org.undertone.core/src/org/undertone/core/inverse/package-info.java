/** Forward solvers, inversion algorithms and the problems that join them. */
package org.undertone.core.inverse;
