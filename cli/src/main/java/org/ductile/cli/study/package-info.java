/** The commands that run many analyses: {@code sweep}, {@code spectrum}, {@code ida}, and {@code merge}. */
package org.ductile.cli.study;
