/** Text tables with units, read and written. */
package org.undertone.core.table;
