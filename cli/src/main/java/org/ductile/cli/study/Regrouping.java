package org.ductile.cli.study;

import java.util.List;
import org.ductile.cli.io.Console;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.SuiteFileOption;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.StoredStudy;
import picocli.CommandLine.Mixin;

/** The options that give a finished study other groups, or other attributes. */
public final class Regrouping {
    @Mixin
    private GroupOption groups = new GroupOption();

    @Mixin
    private SuiteFileOption suiteFile = new SuiteFileOption();

    public boolean given() {
        return groups.given() || suiteFile.table().isPresent();
    }

    /** Any of the {@code names} that is no result must be an attribute, and becomes a column. */
    public StudyDescription describe(StoredStudy study, List<String> names, Console console) {
        suiteFile
                .table()
                .ifPresent(table ->
                        table.mismatches(study.run().manifest().recordNames()).forEach(console::warn));
        return study.attributes(suiteFile.table()).describe(groups, names);
    }
}
