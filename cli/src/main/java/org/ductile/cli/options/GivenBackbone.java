package org.ductile.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ductile.cli.io.BadInputException;
import org.ductile.hysteresis.Backbone;
import org.ductile.records.io.RecordException;
import org.ductile.solver.structure.Pushover;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The value of {@code --backbone}.
 *
 * @param curve present if it had units, and so says where yield is
 */
public record GivenBackbone(Backbone backbone, Optional<Pushover> curve) {
    static final String OPTION = "--backbone";

    private static final Pattern POINTS = Pattern.compile("\\s*[-+.\\d].*:.*", Pattern.DOTALL);

    /** Any other value names a file. */
    private static boolean isTyped(String value) {
        return POINTS.matcher(value).matches();
    }

    /** In run.json, the yield point stands beside it as options of its own. */
    @Override
    public String toString() {
        return backbone.toString();
    }

    static final class Converter implements ITypeConverter<GivenBackbone> {
        @Override
        public GivenBackbone convert(String text) {
            try {
                if (isTyped(text) && !NumberList.UNIT.matcher(text).find()) {
                    return new GivenBackbone(Backbone.parse(text), Optional.empty());
                }
                if (text.matches("[-+.,\\d\\s]*")) {
                    throw new TypeConversionException("give displacement:force points, as in 3:1.2,8:0.5, or a file.");
                }
                Pushover curve = isTyped(text) ? Pushover.parse(text) : Pushover.read(Path.of(text));
                return new GivenBackbone(curve.backbone(), Optional.of(curve));
            } catch (RecordException e) {
                throw new TypeConversionException(e.getMessage());
            } catch (IllegalArgumentException e) {
                throw BadInputException.isRefusal(e) ? new TypeConversionException(e.getMessage() + ".") : e;
            }
        }
    }
}
