/** {@code ductile fit}: springs fitted to a measured test. */
package org.ductile.cli.command.fit;
