/**
 * Reading accelerograms from files: the agencies' formats, plain text and CSV. Start at {@link
 * org.ductile.records.io.RecordFile}:
 *
 * <pre>{@code
 * Accelerogram record = RecordFile.read(Path.of("RSN763_LOMAP_GIL067.AT2")).record();
 * }</pre>
 *
 * <h2>Inside</h2>
 *
 * <p>The readers share one package so that none of them has to be public. A file passes through four stages:
 *
 * <ol>
 *   <li>Bytes to lines: {@code TextDecoder}, {@code Lines}.
 *   <li>Lines to a {@code Series} for each channel, as the file states it, by the first {@code FormatReader} in {@code
 *       RecordFormat} that recognises them. An agency's reader finds its facts in a {@code Header} and its values in a
 *       {@code Block}. {@code RowScanner}, {@code Numbers}, {@code UnitText} and {@code Direction} serve all readers.
 *   <li>Series and options to an accelerogram: {@code SeriesResolver} settles the step and the unit, and checks the
 *       peak.
 *   <li>{@code RecordFile} gathers the channels and the {@code Remarks}, or adds the file's name to a {@code Refusal}.
 * </ol>
 *
 * <p>Plain text has no specification, so {@code PlainReader} works in steps, whose classes all start with {@code
 * Plain}: {@code PlainTable} finds the rows of numbers, {@code PlainLayoutFinder} what each column holds, {@code
 * PlainProse} what the header says, and {@code PlainSeries} puts these together.
 */
package org.ductile.records.io;
