/** The extension points, and what every plug-in needs: errors, numbers and lists of items. */
package org.undertone.core;
