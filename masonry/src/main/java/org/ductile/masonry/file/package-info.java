/** Reads a wall from a TOML file whose quantities carry their units. */
package org.ductile.masonry.file;
