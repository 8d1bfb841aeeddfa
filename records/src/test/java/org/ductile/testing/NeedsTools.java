package org.ductile.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that needs a program which a user may lack, such as a browser. It is skipped unless asked for. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("tools")
@EnabledIfSystemProperty(
        named = "ductile.tools",
        matches = ".+",
        disabledReason = "needs other programs: give -Dductile.tools=required")
public @interface NeedsTools {}
