package org.ductile.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.ductile.solver.spectrum.NamedTarget;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A value of {@code --target}.
 *
 * @param text as run.json has it. A file is known by its name and content, wherever it lies, as a record is.
 */
public record GivenTarget(Target target, String text) {
    public static final String OPTION = "--target";

    public static final String DIGEST = ", SHA-256 ";

    /** As run.json has them: the spectrum first. */
    public static List<GivenTarget> inOrder(List<GivenTarget> given) {
        return given.stream()
                .sorted((one, two) -> Boolean.compare(one.target instanceof Relation, two.target instanceof Relation))
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }

    public static final class Converter implements ITypeConverter<GivenTarget> {
        @Override
        public GivenTarget convert(String text) throws IOException, NoSuchAlgorithmException {
            try {
                if (!isFile(text)) {
                    return new GivenTarget(Target.parse(text), text.replaceAll("\\s|:\\s*$", ""));
                }
                TargetSpectrum spectrum = TargetSpectrum.read(Path.of(text));
                if (!Files.isRegularFile(Path.of(text))) {
                    throw new TypeConversionException(text + " is not a plain file. Save the curve, and name that.");
                }
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(text)));
                return new GivenTarget(
                        spectrum, spectrum.label() + DIGEST + HexFormat.of().formatHex(digest));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage() + ".");
            }
        }

        /** A name of the catalogue always means that entry; ./ec8 is the file. */
        private static boolean isFile(String text) {
            String name = text.split(":", 2)[0].strip().toLowerCase(Locale.ROOT);
            if (Arrays.stream(NamedTarget.values()).anyMatch(named -> named.id().equals(name))) {
                return false;
            }
            return text.matches("(?i).*(\\.csv|\\.txt|[/\\\\][^=]*)")
                    || (!text.isBlank() && Files.exists(Path.of(text)));
        }
    }
}
