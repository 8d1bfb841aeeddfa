/** The row of one analysis, and its columns, as {@code run}, {@code sweep} and {@code spectrum} report it. */
package org.ductile.cli.response;
