/**
 * Figures: plain descriptions ({@link org.ductile.cli.chart.Figure}, its panels, axes and layers) and their drawing as
 * PNG and SVG. JFreeChart and Batik are used nowhere else, and are not loaded until a figure is drawn.
 */
package org.ductile.cli.chart;
