/** A survey with its undo history, and its file. */
package org.undertone.core.project;
