/** {@code ductile run}: a few oscillators through time. */
package org.ductile.cli.command.run;
