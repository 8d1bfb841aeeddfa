package org.ductile.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard input, and a watch for data that was piped in but that nothing reads. */
public final class StandardInput {
    private static final int FILE_TYPE_MASK = 0xF000;
    private static final int FILE_TYPE_TERMINAL = 0x2000;

    private final InputStream stream;
    private Runnable onUnreadData;

    public StandardInput(InputStream stream) {
        this.stream = stream;
    }

    public InputStream stream() {
        return stream;
    }

    /** Runs an action once if data is waiting now, or at a later {@link #lookForUnreadData}. */
    public void onUnreadData(Runnable action) {
        onUnreadData = action;
        lookForUnreadData();
    }

    /** Worth asking again when a command ends, since the program that feeds a pipe may be slow to start. */
    public void lookForUnreadData() {
        if (onUnreadData != null && hasData()) {
            onUnreadData.run();
            onUnreadData = null;
        }
    }

    private boolean hasData() {
        try {
            return stream.available() > 0 ? !isTerminal() : stream.equals(System.in) && isFedByAProgram();
        } catch (IOException closed) {
            return false;
        }
    }

    /** Whether another program of the same pipeline is still to write. Only Linux tells. */
    private static boolean isFedByAProgram() {
        ProcessHandle self = ProcessHandle.current();
        String input = openFile(self, 0);
        return input.startsWith("pipe:")
                && self.parent().stream()
                        .flatMap(ProcessHandle::children)
                        .anyMatch(sibling -> openFile(sibling, 1).equals(input));
    }

    private static String openFile(ProcessHandle process, int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/fd/" + descriptor))
                    .toString();
        } catch (IOException | UnsupportedOperationException unknown) {
            return "";
        }
    }

    /** What is typed ahead there is the next command, not a record. */
    private boolean isTerminal() {
        try {
            return stream.equals(System.in)
                    && ((Integer) Files.getAttribute(Path.of("/dev/stdin"), "unix:mode") & FILE_TYPE_MASK)
                            == FILE_TYPE_TERMINAL;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
