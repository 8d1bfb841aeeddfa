package org.ductile.records.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A slip in editing a file must show. */
@Tag("slow")
class DamagedFilesTest extends ReadingTest {
    /** Every format here states its count, so the slip must show. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"CSV", "SAC", "MSEED.*", "XLSX"})
    void aLostOrDoubledLineNeverChangesTheMotionInSilence(Fixture fixture) {
        List<String> lines = fixture.content().lines().toList();
        List<Channel> whole = read(fixture.content()).channels();
        for (int i = 0; i < 2 * lines.size(); i++) {
            String line = lines.get(i / 2);
            List<String> changed = new ArrayList<>(lines);
            changed.remove(i / 2);
            changed.addAll(i / 2, Collections.nCopies(2 * (i % 2), line));
            assertThat(readsInSilence(String.join("\n", changed) + "\n"))
                    .as("%d copies of line %d", 2 * (i % 2), i / 2 + 1)
                    .isIn(Optional.empty(), Optional.of(motions(whole)));
        }
    }

    private Optional<List<String>> readsInSilence(String content) {
        try {
            return Optional.of(read(content))
                    .filter(file -> file.warnings().isEmpty())
                    .map(file -> motions(file.channels()));
        } catch (RecordException e) {
            return Optional.empty();
        }
    }

    private static List<String> motions(List<Channel> channels) {
        return channels.stream()
                .map(Channel::record)
                .map(record -> record.step() + " " + Arrays.hashCode(record.accelerations()))
                .toList();
    }
}
