/** {@code ductile plot}: the figures of finished folders, drawn again or set side by side. */
package org.ductile.cli.command.plot;
