package org.ductile.cli;

import java.util.List;
import org.ductile.hysteresis.StandardModel;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the parser's complaints as one line that ends in a remedy. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException e) {
        CommandLine command = e.getCommandLine();
        String seeHelp = "See '" + command.getCommandSpec().qualifiedName() + " " + HelpText.ALL + "'.";
        if (e instanceof UnmatchedArgumentException unmatched) {
            return unknown(unmatched) + " " + seeHelp;
        }
        if (e instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice. Give it once"
                    + (option.arity().max() == 0 ? "." : "; a list has commas between its values.");
        }
        if (e instanceof MissingParameterException missing) {
            ArgSpec wanted = missing.getMissing().get(0);
            return (wanted instanceof OptionSpec option
                            ? option.longestName() + " has no value. Put its " + option.paramLabel() + " after it. "
                            : wanted.paramLabel() + " is missing. Name it after the command. ")
                    + seeHelp;
        }
        if (e.getArgSpec() instanceof OptionSpec option && e.getCause() instanceof TypeConversionException cause) {
            return option.longestName() + ": " + sentence(cause.getMessage()) + " " + seeHelp;
        }
        return sentence(e.getMessage()) + " " + seeHelp;
    }

    private static String unknown(UnmatchedArgumentException e) {
        String word = e.getUnmatched().get(0);
        boolean wantsCommand = !e.getCommandLine().getSubcommands().isEmpty();
        if (wantsCommand && !e.isUnknownOption()) {
            return "unknown command '" + word + "'. Choose from "
                    + String.join(", ", e.getCommandLine().getSubcommands().keySet()) + ".";
        }
        if (!e.isUnknownOption()) {
            return "unexpected argument '" + word + "'. "
                    + remedyFor(word, e.getCommandLine().getCommandSpec());
        }
        String option = word.split("=", 2)[0];
        List<String> owners = DuctileCommand.commandsWith(option);
        if (!owners.isEmpty()) {
            return wantsCommand
                    ? option + " belongs to a command. Put the command first, as in 'ductile " + owners.get(0) + " "
                            + option + " ...'."
                    : option + " does not apply to " + e.getCommandLine().getCommandName() + ". It is an option of "
                            + String.join(", ", owners) + ".";
        }
        List<String> similar = e.getSuggestions();
        return "unknown option " + word + "."
                + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
    }

    private static String remedyFor(String extra, CommandSpec command) {
        boolean isListItem = extra.matches("[-+.,:%/\\deE]+")
                || StandardModel.named(extra.replace(",", "")).isPresent();
        if (isListItem || command.positionalParameters().isEmpty()) {
            return "Write a list with commas and no spaces.";
        }
        String label = command.positionalParameters().get(0).paramLabel();
        return command.name() + " takes one " + label
                + (label.equals("RECORD") ? "; sweep and spectrum take several." : ".")
                + " Put quotes round a name with spaces.";
    }

    private static String sentence(String text) {
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }
}
