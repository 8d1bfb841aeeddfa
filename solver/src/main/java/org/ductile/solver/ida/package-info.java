/** Incremental dynamic analysis: one oscillator under a record scaled to rising intensities. */
package org.ductile.solver.ida;
