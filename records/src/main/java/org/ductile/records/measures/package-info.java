/** What a record amounts to: its integrals, intensity measures and Fourier spectrum, in SI units. */
package org.ductile.records.measures;
