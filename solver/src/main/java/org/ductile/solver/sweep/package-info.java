/**
 * Many analyses at once, on all cores, in a fixed order and in bounded memory.
 *
 * <p>A {@link org.ductile.solver.sweep.Suite} holds the records. A {@link org.ductile.solver.sweep.Sweep} runs a grid
 * of oscillators under each of them, and {@link org.ductile.solver.sweep.Suite#map} runs anything else, such as an
 * incremental dynamic analysis.
 */
package org.ductile.solver.sweep;
