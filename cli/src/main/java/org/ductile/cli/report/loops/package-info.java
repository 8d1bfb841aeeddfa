/** The reports of {@code run} and {@code cyclic}, which {@code plot} makes again from their folders. */
package org.ductile.cli.report.loops;
