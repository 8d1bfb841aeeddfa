/** The standard streams of one invocation, and the failures that a user is told about. */
package org.ductile.cli.console;
