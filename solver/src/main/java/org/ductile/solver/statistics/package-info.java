/** Statistics across a suite of records, and the lognormal fragility that fits their capacities. */
package org.ductile.solver.statistics;
