/** Strength given as a reduction of the elastic demand, or found from a target ductility. */
package org.ductile.solver.strength;
