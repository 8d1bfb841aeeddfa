/**
 * Many records as one value: {@link org.ductile.records.suite.RecordSuite}, with their names and pairing. {@link
 * org.ductile.records.suite.SuiteReader} reads one as the commands do. Messages call a setting by its name on the
 * command line.
 */
package org.ductile.records.suite;
