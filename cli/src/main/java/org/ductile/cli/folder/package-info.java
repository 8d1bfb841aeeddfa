/** The folder that {@code --out} names: a stored format, described by its run.json. */
package org.ductile.cli.folder;
