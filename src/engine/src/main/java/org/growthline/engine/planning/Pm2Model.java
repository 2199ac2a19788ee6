package org.growthline.engine.planning;

/** AMSAA's Planning Model based on Projection Methodology, which is the gamma family at one shape. */
final class Pm2Model extends GammaFamilyModel {
    Pm2Model() {
        super(SCALE);
    }

    @Override
    Discovery discovery(PlanInput input, Timeline timeline, double initialRate, double goalRate) {
        return withShape(GammaDiscovery.PM2_SHAPE, input, timeline, initialRate, goalRate);
    }

    @Override
    public String describePace(PlanInput input) {
        return "Its scale is " + describeScale(input) + ".";
    }
}
