/** Operations: declared once, and run alike from the window, the command line and a cluster. */
package org.undertone.core.operation;
