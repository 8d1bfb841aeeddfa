/** A study's work on disk: the parts that survive a killed process, and their merging into whole files. */
package org.ductile.cli.study.store;
