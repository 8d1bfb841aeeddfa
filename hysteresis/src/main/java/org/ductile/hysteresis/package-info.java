/**
 * Springs as chains of straight branches. Nothing here knows of time.
 *
 * <p>Displacements are in units of the yield displacement and forces in units of the yield force. A direction is +1 or
 * -1. Start with {@link org.ductile.hysteresis.StandardModel}; extend {@link org.ductile.hysteresis.Spring} for a rule
 * of your own.
 */
package org.ductile.hysteresis;
