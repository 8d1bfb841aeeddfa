package org.ductile.masonry;

import java.util.List;

/** One group of formulas, together with its inputs. */
public interface Calculation {
    /** Returns the results in reading order, each with its source. */
    List<Finding> findings();
}
