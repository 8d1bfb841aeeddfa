/** A suite's results case by case, their statistics, and the lognormal fragility that fits its capacities. */
package org.ductile.solver.statistics;
