/** {@code ductile table}. */
package org.ductile.cli.command.table;
