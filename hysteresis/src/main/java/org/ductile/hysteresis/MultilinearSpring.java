package org.ductile.hysteresis;

/**
 * Masing's rule, as elastoplastic elements in parallel (Iwan 1966): one for each corner of the backbone, which slips
 * when stretched by that corner's displacement. They always slip in order, so the slope is the backbone's after as many
 * corners as there are elements slipping.
 */
final class MultilinearSpring extends BackboneSpring {
    /** Where each element starts to slip, going up and going down. The last never does. */
    private final double[] slipsAbove;

    private final double[] slipsBelow;
    private int slipping;

    MultilinearSpring(StandardModel model) {
        super(model);
        slipsAbove = new double[backbone.corners() + 1];
        slipsBelow = new double[slipsAbove.length];
        for (int i = 0; i < slipsAbove.length; i++) {
            slipsAbove[i] = backbone.displacement(i);
            slipsBelow[i] = -backbone.displacement(i);
        }
    }

    @Override
    protected void onEnd(int direction, double displacement, double force) {
        double[] ahead = direction > 0 ? slipsAbove : slipsBelow;
        do {
            slipping++;
        } while (direction * (ahead[slipping] - displacement) <= 0);
        followOneWay(displacement, force, backbone.slopeAfter(slipping - 1), direction, ahead[slipping]);
    }

    @Override
    protected void onReversal(int direction, double displacement, double force) {
        double[] ahead = direction > 0 ? slipsAbove : slipsBelow;
        double[] behind = direction > 0 ? slipsBelow : slipsAbove;
        for (int i = 0; i < slipping; i++) {
            behind[i] = displacement;
            ahead[i] = displacement + 2 * direction * backbone.displacement(i);
        }
        slipping = 0;
        follow(displacement, force, 1, displacement, ahead[0]);
    }
}
