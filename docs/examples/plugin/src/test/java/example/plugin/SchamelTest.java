package example.plugin;

import solitary.testkit.ModelContract;

class SchamelTest extends ModelContract {
    SchamelTest() {
        super(new Schamel());
    }
}
