package org.ductile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.ductile.cli.CommandRun.ductile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.cli.io.BadInputException;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Accuracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swep                                                    | 'swep'               | sweep
            run                                                     | --period             | 0.5
            run --perod 1                                           | --perod              | --period
            run --period                                            | --period             | --help
            run --period --csv                                      | --period             | no value
            --csv run --period 1                                    | --csv                | command first
            run --period 1 --resume                                 | --resume             | sweep, spectrum
            sweep --period 0,05                                     | --period             | decimal comma
            merge                                                   | DIR                  | missing
            cyclic --amplitudes 2 --cycles 1.5                      | --cycles             | whole number
            cyclic --path 1e14                                      | --path               | first yield
            run --period -1                                         | --period             | from 0.00001
            run --period NaN                                        | --period             | not a number
            run --period 1e999999999                                | --period             | exponent
            run --period 1 --period 2                               | --period             | once
            run --period 1 --damping 5                              | --damping            | 5% or 0.05
            run --period 1 --damping 100%                           | --damping            | critical
            run --period 1 --damping -1%                            | --damping            | below 1
            run --period 1 --model bouc-wen                         | --model              | modified-clough
            run --period 1 --model clough                           | --model              | --yield-ratio
            run --period 1 --yield-ratio 0                          | --yield-ratio        | above 0
            run --period 0 --yield-ratio 0.1                        | --period             | above 0
            run --period 1 --yield-ratio 0.1 --ductility 2          | --ductility          | one of them
            run --period 1 --hardening 0.1                          | --hardening          | does not apply
            run --period 1 --yield-ratio 0.1 --flag-height 0.3      | --flag-height        | has it: flag
            run --period 1 --yield-ratio 0.1 --hardening 1          | --hardening          | below 1
            run --period 1 --yield-ratio 0.1 --hardening 0:0.9:0.01 | at most 24           | sweep
            run --period 1 --p-delta 1                              | --p-delta            | below 1
            run --period 0.1 --step 1/16                            | --step               | 0.551
            run --period 1 --step 1/0                               | --step               | 1/1024
            run --period 1 --step 0.01 --tolerance 1e-3             | --step               | one of them
            run --period 1 --tolerance 1                            | --tolerance          | 0.1
            run --period 1 --threads 0                              | --threads            | from 1
            run --period 1 --length-unit furlong                    | --length-unit        | mm
            run --period 1 elcentro second.txt                      | second.txt           | one RECORD
            run elcentro --period 1 2                               | '2'                  | commas
            run --period 1 --model bilinear                         | --model              | is elastoplastic
            run @absent.args                                        | absent.args          | no such file
            reproduce --step 0.1                                    | --step               | 0.551
            cyclic                                                  | --path               | --amplitudes
            cyclic --path 1 --cycles 2                              | --cycles             | --amplitudes
            cyclic --amplitudes 1 --cycles 0                        | --cycles             | 1 to
            cyclic --amplitudes -1                                  | --amplitudes         | above 0
            cyclic --path 20 --hardening -0.1                       | --path               | no strength
            cyclic --path 2 --model flag --hardening -0.1           | --hardening          | flag
            """)
    void badOptionsGetOneLineThatNamesTheOptionAndTheRemedy(String line, String option, String remedy) {
        CommandRun run = ductile(line);
        run.assertRefused(option, remedy);
        assertThat(run.err()).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --period 1",
                "sweep --period 1",
                "spectrum --period 1",
                "reproduce --until 1",
                "ida elcentro --period 1 --yield-ratio 0.2 --levels 0.5,1 --limit 2",
                "wall ../examples/walls/timbercrete-short.toml"
            })
    void aFixedStepIsSaidToBeUncheckedOnce(String line) {
        assertThat(ductile(line + " --step 1/256").assertDone().err()).containsOnlyOnce("unchecked");
        assertThat(ductile(line).assertDone().err()).doesNotContain("unchecked");
    }

    @Test
    void anOutputFolderUnderAFileIsRefused() throws IOException {
        Path file = Files.createFile(folder.resolve("notes"));
        ductile("cyclic --path 1 --out", file.resolve("a/b")).assertRefused("--out", file + " is a file");
    }

    @Test
    void noCommandListsThemAll() {
        ductile("").assertRefused("reproduce", "sweep", "merge");
    }

    @Test
    void printsTheVersion() {
        assertThat(ductile("--version").assertDone().out()).matches("ductile \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @EnumSource
    void helpFitsAScreenAndLeadsToTheRest(Subcommand command) {
        String help = ductile(command.commandName() + " --help").assertDone().out();

        assertThat(help.lines()).hasSizeLessThanOrEqualTo(70);
        assertThat(help).contains("--help-all", "Example").doesNotContain("%%");
    }

    @Test
    void onlyTheLibrarysOwnRefusalsAreBlamedOnTheUser() {
        Throwable refusal = catchThrowable(() -> Accuracy.tolerance(-1));
        Throwable ofJava = catchThrowable(() -> new ArrayList<String>(-1));
        Throwable ofThisModule = new IllegalArgumentException("a slip in drawing");

        assertThat(BadInputException.isRefusal(refusal)).isTrue();
        assertThat(List.of(ofJava, ofThisModule))
                .hasOnlyElementsOfType(IllegalArgumentException.class)
                .noneMatch(BadInputException::isRefusal);
    }

    @Test
    void aWildcardThatWasNotExpandedGetsNoAdviceOnLocales() {
        assertThat(BadInputException.unusableName(new InvalidPathException("suite\\*.AT2", "Illegal char <*>")))
                .hasMessageContaining("name their folder")
                .hasMessageNotContaining("LC_ALL");
    }

    @Test
    void helpComesFromTheCatalogueOfSprings() {
        String help = ductile("run --help-all").assertDone().out();
        StandardModel.all().forEach(model -> assertThat(help).contains(model.name() + ":"));
        for (Parameter parameter : Parameter.values()) {
            assertThat(help).contains("--" + parameter.id());
        }
    }

    @Test
    void anArgumentFileRerunsTheCommand() throws IOException {
        Path springs = Files.writeString(folder.resolve("my springs"), "--model 'clough, flag'");
        Path study = Files.writeString(
                folder.resolve("study.args"),
                "\uFEFF# A comment's apostrophe\r\ncyclic --path 3,-2  # to and fro\r\n\r\n\"@" + springs + "\" --csv");
        assertThat(ductile("", "@" + study).assertDone().out())
                .isEqualTo(
                        ductile("cyclic --path 3,-2 --model clough,flag --csv").out());
    }

    @Test
    void anArgumentFileKeepsBackslashesAndInnerHashes() throws IOException {
        Path file = Files.writeString(folder.resolve("args"), "\"C:\\new folder\\a.at2\" run#2 # gone");
        assertThat(ArgumentFiles.expand(List.of("@" + file, "@@literal"), unused -> {}))
                .containsExactly("C:\\new folder\\a.at2", "run#2", "@literal");
    }

    @Test
    void badArgumentFilesAreRefused() throws IOException {
        Path file = folder.resolve("args");
        ductile("", "@" + Files.writeString(file, "run\n--out 'a b")).assertRefused("line 2", "quote");
        ductile("", "@" + Files.writeString(file, "'@" + file + "'")).assertRefused("includes itself");
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 0, ''",
        "Disk quota exceeded, 1, ductile: cannot write standard output: Disk quota exceeded"
    })
    void aFailedWriteIsReportedUnlessThePipeClosed(String cause, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(List.of("cyclic", "--path", "1"), Map.of(), failing, err))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }
}
