package org.ductile.solver.statistics;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rows of so many numbers, of which any run can be read back. If they are many, they go to a working file. */
final class Spool implements AutoCloseable {
    private static final int MOST_NUMBERS_HELD = 200_000;

    private final int width;
    private final Optional<Path> folder;

    /** The rows after those in the file. */
    private final List<double[]> held = new ArrayList<>();

    /** Null until it is needed. */
    private FileChannel file;

    Spool(int width, Optional<Path> folder) {
        this.width = width;
        this.folder = folder;
    }

    void append(double[] row) {
        held.add(row);
        if (folder.isPresent() && held.size() * width >= MOST_NUMBERS_HELD) {
            flush();
        }
    }

    double[][] read(long firstRow, int count) {
        if (file == null) {
            return held.subList((int) firstRow, (int) firstRow + count).toArray(double[][]::new);
        }
        flush();
        ByteBuffer bytes = ByteBuffer.allocate(count * width * Double.BYTES);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, firstRow * width * Double.BYTES + bytes.position()) < 0) {
                    throw new EOFException("it ends early");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        DoubleBuffer numbers = bytes.flip().asDoubleBuffer();
        double[][] rows = new double[count][width];
        for (double[] row : rows) {
            numbers.get(row);
        }
        return rows;
    }

    private void flush() {
        ByteBuffer bytes = ByteBuffer.allocate(held.size() * width * Double.BYTES);
        held.forEach(bytes.asDoubleBuffer()::put);
        held.clear();
        try {
            if (file == null) {
                Path path = Files.createTempFile(folder.orElseThrow(), ".results", ".spool");
                file = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "cannot keep a working file in " + folder.orElseThrow() + ": " + cause.getMessage(), cause);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
