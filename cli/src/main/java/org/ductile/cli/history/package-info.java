/** Analyses through time, as CSV rows and as layers of a figure. */
package org.ductile.cli.history;
