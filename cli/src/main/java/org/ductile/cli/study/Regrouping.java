package org.ductile.cli.study;

import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.SuiteFileOption;
import org.ductile.cli.study.description.StoredAttributes;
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

    public StudyDescription describe(StoredStudy study) {
        StoredAttributes attributes = study.attributes(suiteFile.table());
        return attributes.grouped(groups.given() ? groups : attributes.storedGroups());
    }
}
