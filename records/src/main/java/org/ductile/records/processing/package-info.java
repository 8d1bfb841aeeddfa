/** Corrections that make a new record from another: a polynomial baseline and a zero-phase band-pass filter. */
package org.ductile.records.processing;
