package org.ductile.cli.command.sweep;

import org.ductile.cli.options.NumberList;
import org.ductile.cli.study.GridCommand;
import org.ductile.cli.study.description.StudyDescription.Kind;
import picocli.CommandLine.Command;

/** {@code ductile sweep}. */
@Command(
        description = "Analyse every combination of the records and lists given, one row each.",
        footer = {
            "",
            NumberList.HELP,
            "The default RECORD is elcentro.",
            "Rows are in the order record, model, period, damping, P-delta, strength.",
            "",
            "Example:",
            "  ductile sweep --model elastoplastic,clough --period 0.2:1:0.2 --yield-ratio 0.1,0.2,0.3"
        })
public final class SweepCommand extends GridCommand {

    public SweepCommand() {
        super(Kind.SWEEP);
    }
}
