package example.plugin;

import solitary.testkit.BasisContract;

class HermiteTest extends BasisContract {
    HermiteTest() {
        super(new Hermite());
    }
}
