/** Typed settings, from which come flags, help and forms. */
package org.undertone.core.setting;
