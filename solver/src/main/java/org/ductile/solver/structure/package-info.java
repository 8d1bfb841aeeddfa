/** From what people know of a structure, in real units, to its oscillator: properties, a pushover curve, or a table. */
package org.ductile.solver.structure;
