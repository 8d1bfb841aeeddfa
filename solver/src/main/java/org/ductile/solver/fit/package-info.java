/** Springs fitted to a measured test. Start from {@link org.ductile.solver.fit.Fitter}. */
package org.ductile.solver.fit;
