/**
 * Ground motions in memory: {@link org.ductile.records.Accelerogram}, and the built-in record in {@link
 * org.ductile.records.Records}. Times are in s and accelerations in m/s².
 */
package org.ductile.records;
