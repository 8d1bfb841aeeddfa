/** Options that several commands share, so that each means the same everywhere. */
package org.ductile.cli.options;
