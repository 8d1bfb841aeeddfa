package org.ductile.masonry;

/**
 * The design demand of one of the {@link PanelChecks}. Pressures are in Pa, line loads in N/m and lengths in m. A
 * negative load is refused, as is a length outside 5 mm to 200 m.
 *
 * @param si the demand, in the SI unit of its check
 * @param source how it was obtained
 */
public record PanelLoad(double si, String source) {
    private static final String GUIDE = "Ozwall guide, ";
    private static final double SPAN_OVER_DEFLECTION = 500;

    /** Refuses a negative demand. */
    public PanelLoad {
        Inputs.requireNotNegative(si, "demand");
    }

    /** Returns a demand that was worked out elsewhere. */
    public static PanelLoad given(double si) {
        return new PanelLoad(si, Finding.GIVEN);
    }

    /** Returns the moment at mid-height of a simply supported panel, in Nm on each metre of its length. */
    public static PanelLoad outOfPlaneMoment(double pressure, double height) {
        return new PanelLoad(strip(pressure, height, "height") * height / 8, "statics, p H^2 / 8");
    }

    /** Returns the shear at each support of that panel, in N/m. */
    public static PanelLoad outOfPlaneShear(double pressure, double height) {
        return new PanelLoad(strip(pressure, height, "height") / 2, "statics, p H / 2");
    }

    /** Returns the uplift on an area of roof, given in m2, in N. */
    public static PanelLoad uplift(double pressure, double tributaryArea) {
        Inputs.requireNotNegative(pressure, "pressure");
        Inputs.requirePositive(tributaryArea, "tributary_area");
        return new PanelLoad(pressure * tributaryArea, GUIDE + "pressure x tributary area");
    }

    /** Returns the load of one roof truss on a lintel, in N. */
    public static PanelLoad truss(double pressure, double trussSpacing, double loadWidth) {
        Inputs.requireSize(trussSpacing, "truss_spacing");
        return new PanelLoad(
                strip(pressure, loadWidth, "load_width") * trussSpacing,
                GUIDE + "pressure x truss spacing x load width");
    }

    /** Returns the load of a roof on the wall plate, in N/m. */
    public static PanelLoad roof(double pressure, double loadWidth) {
        return new PanelLoad(strip(pressure, loadWidth, "load_width"), GUIDE + "pressure x load width");
    }

    /** Returns the moment at the middle of a simply supported beam under a line load, in Nm. */
    public static PanelLoad beamMoment(double load, double span) {
        requireBeam(load, span);
        return new PanelLoad(load * span * span / 8, GUIDE + "w L^2 / 8");
    }

    /** Returns the second moment of area at which that beam deflects by its span over 500, in m4. */
    public static PanelLoad beamSecondMoment(double load, double span, double modulus) {
        requireBeam(load, span);
        Inputs.require(
                Limits.within(modulus, 0.1 * SourceUnits.GPA, 1000 * SourceUnits.GPA),
                "modulus",
                "must be from 0.1 to 1000 GPa; check the number and unit");
        return new PanelLoad(
                SPAN_OVER_DEFLECTION * 5 * load * span * span * span / (384 * modulus),
                GUIDE + "5 w L^4 / (384 E I) = L / 500");
    }

    private static double strip(double pressure, double width, String widthName) {
        Inputs.requireNotNegative(pressure, "pressure");
        Inputs.requireSize(width, widthName);
        return pressure * width;
    }

    private static void requireBeam(double load, double span) {
        Inputs.requireNotNegative(load, "load");
        Inputs.requireSize(span, "span");
    }
}
