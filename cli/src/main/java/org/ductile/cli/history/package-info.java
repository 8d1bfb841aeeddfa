/** Analyses through time, as layers of a figure. */
package org.ductile.cli.history;
