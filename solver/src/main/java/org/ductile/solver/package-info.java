/**
 * The response of one oscillator to one record, converged and with its error estimate.
 *
 * <p>Describe an {@link org.ductile.solver.Oscillator} and give it to a {@link org.ductile.solver.Solver}. Units are
 * SI; forces and energies are per unit mass.
 */
package org.ductile.solver;
