package example.plugin;

import solitary.testkit.AcceleratorContract;

class MomentumTest extends AcceleratorContract {
    MomentumTest() {
        super(new Momentum());
    }
}
