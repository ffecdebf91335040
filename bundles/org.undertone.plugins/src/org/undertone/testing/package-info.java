/**
 * For a plug-in's own tests, which run as plain JUnit with no workbench: {@link
 * org.undertone.testing.Harness} runs operations, and {@link org.undertone.testing.Contracts}
 * checks what every contribution must do.
 */
package org.undertone.testing;
