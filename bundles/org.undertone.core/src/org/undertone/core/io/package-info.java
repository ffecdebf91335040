/** Readers and writers, and the files that they are given. */
package org.undertone.core.io;
