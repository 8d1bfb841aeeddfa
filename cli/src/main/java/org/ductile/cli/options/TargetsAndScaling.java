package org.ductile.cli.options;

import java.util.Optional;

/**
 * What a report says of {@code --target} and {@code --scale}.
 *
 * @param spectrum the legend's words for the target spectrum, as is {@code relation} for a published relation
 * @param rule the one that the records were scaled by
 */
public record TargetsAndScaling(Optional<String> spectrum, Optional<String> relation, Optional<GivenScale.Rule> rule) {
    public static final TargetsAndScaling NONE =
            new TargetsAndScaling(Optional.empty(), Optional.empty(), Optional.empty());
}
