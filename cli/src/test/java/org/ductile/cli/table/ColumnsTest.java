package org.ductile.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    @Test
    void theManualHasTheCataloguesTable() throws IOException {
        StringBuilder table = new StringBuilder("| column | meaning | only in |\n|---|---|---|\n");
        for (ResultColumn column : Columns.all()) {
            if (column.parameter().isEmpty()) {
                table.append(
                        "| `" + column.name() + "` | " + column.meaning() + " | " + where(column.group()) + " |\n");
            }
        }

        assertThat(Files.readString(Path.of("../docs/commands.md")).contains("\n\n" + table + "\n"))
                .withFailMessage("Put this table under 'Columns' in docs/commands.md:%n%n%s", table)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run --reduction 2", "sweep --ductility 2 --all-strengths", "spectrum --yield-ratio 0.2"})
    void theHelpExplainsEveryColumnThatIsWritten(String line) {
        String help =
                ductile(line.split(" ", 2)[0] + " --help-all").assertDone().out();

        assertThat(ductile(line + " --period 1 --csv").rows().get(0).toMap().keySet())
                .allSatisfy(name ->
                        assertThat(help).containsAnyOf("  " + name + "  ", "--" + name.replace('_', '-') + "="));
    }

    @Test
    void aLaterParameterHasAColumnOnlyBesideASpringThatHasIt() {
        String sweep = "sweep --period 1 --yield-ratio 0.2 --csv --model ";

        assertThat(ductile(sweep + "clough").out())
                .contains(",yield_ratio,hardening,unloading_exponent,flag_height,p_delta,");
        assertThat(ductile(sweep + "clough,takeda").rows())
                .extracting(row -> row.get("unloading_exponent") + "|" + row.get("reloading_factor"))
                .containsExactly("|", "0.5|0");
    }

    private static String where(ColumnGroup group) {
        List<String> parts = new ArrayList<>();
        if (!group.commands().contains("sweep")) {
            parts.add("`" + String.join("`, `", group.commands()) + "`");
        }
        if (!group.options().isEmpty()) {
            parts.add(group.options().replaceAll("--[a-z-]+", "`$0`"));
        }
        return String.join(" with ", parts);
    }
}
