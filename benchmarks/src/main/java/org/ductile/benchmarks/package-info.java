/** JMH benchmarks, two measurements of accuracy, and the textbook loop that Ductile is compared with. */
package org.ductile.benchmarks;
