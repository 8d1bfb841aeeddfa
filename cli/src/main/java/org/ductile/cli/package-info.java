/** The entry point: picks the command, and turns failures into messages and exit statuses. */
package org.ductile.cli;
