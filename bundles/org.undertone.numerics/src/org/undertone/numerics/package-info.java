/** Threads and numerical kernels on plain arrays. */
package org.undertone.numerics;
