package org.ductile.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that reads {@link ReferenceData}. It is skipped unless that is given. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("data")
@EnabledIfSystemProperty(
        named = "ductile.data",
        matches = ".+",
        disabledReason = "needs the reference data: give -Dductile.data=DIR")
public @interface NeedsData {}
