package org.ductile.cli.command.spectrum;

import java.util.Optional;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.study.GridCommand;
import org.ductile.cli.study.description.StudyDescription.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ductile spectrum}. */
@Command(
        description = "Elastic, constant-strength, constant-R or constant-ductility spectra, with suite statistics.",
        footer = {
            "",
            NumberList.HELP,
            "The default RECORD is elcentro.",
            "The default periods are " + SpectrumCommand.ELASTIC_PERIODS + ", or " + SpectrumCommand.YIELDING_PERIODS
                    + " with a strength.",
            "With a strength, psv and psa come from the yield displacement.",
            "",
            "Example:",
            "  ductile spectrum --damping 2%%,5%%",
            "  ductile spectrum --period log:0.1:3:20 --ductility 2,4 --out spectra",
            "  ductile spectrum --period log:0.1:3:20 --ductility 4 --target nassar-krawinkler"
        })
public final class SpectrumCommand extends GridCommand {
    /** Forty to a decade, so that 0.1 s and 1 s are among them. */
    static final String ELASTIC_PERIODS = "0,log:0.01:10:121";

    /** Below this range a fixed reduction gives ductilities in the thousands, which mean nothing. */
    static final String YIELDING_PERIODS = "log:0.05:5:81";

    /** Null unless given, so that other runs' run.json does not mention it. */
    @Option(names = "--input-energy", description = "Add the relative input energy, as a velocity. It is slow.")
    private Boolean inputEnergy;

    public SpectrumCommand() {
        super(Kind.SPECTRUM);
    }

    @Override
    protected boolean wantsInputEnergy() {
        return Boolean.TRUE.equals(inputEnergy);
    }

    @Override
    protected Optional<NumberList> defaultPeriods(boolean yielding) {
        return Optional.of(NumberList.parse(yielding ? YIELDING_PERIODS : ELASTIC_PERIODS));
    }
}
