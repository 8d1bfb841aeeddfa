/** What lies behind {@code TableFile}: finding a table's separator and headings, and reading its cells. */
package org.ductile.records.io.internal.table;
