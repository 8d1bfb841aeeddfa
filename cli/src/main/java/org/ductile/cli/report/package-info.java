/** The self-contained report.html that every command writes, with its figures' files. */
package org.ductile.cli.report;
