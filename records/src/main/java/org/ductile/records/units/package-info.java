/** Quantities as people write them, such as {@code 9mm} or {@code 31 kN/mm}, for options, tables and wall files alike. */
package org.ductile.records.units;
