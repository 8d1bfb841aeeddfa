package org.ductile.records.io;

import org.ductile.records.Accelerogram;

/**
 * One series of accelerations in a file.
 *
 * @param number its place among the file's acceleration series, from 1
 * @param label the component as the file names it, such as {@code 90 DEG} or {@code HNZ}; empty if it does not
 * @param vertical whether the file says that the component is vertical
 * @param record the motion, named after the file, with {@code #number} added if the file has several channels
 */
public record Channel(int number, String label, boolean vertical, Accelerogram record) {}
