package example.plugin;

import solitary.testkit.MethodContract;

class RelaxationTest extends MethodContract {
    RelaxationTest() {
        super(new Relaxation());
    }
}
