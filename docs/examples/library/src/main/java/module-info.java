module example.waves {
    requires solitary.methods;
    requires solitary.operators;
}
