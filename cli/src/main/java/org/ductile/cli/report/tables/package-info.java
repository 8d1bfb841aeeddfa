/** Cross tables: quantities by settings across, down the side and in blocks, with published values beside them. */
package org.ductile.cli.report.tables;
