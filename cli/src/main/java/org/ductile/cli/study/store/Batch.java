package org.ductile.cli.study.store;

/**
 * The rows that some consecutive cases add to one table.
 *
 * @param lines UTF-8 lines of CSV
 */
@SuppressWarnings("ArrayRecordComponent") // Handed from a worker to the writer, and never compared.
public record Batch(byte[] lines, Tally tally) {}
