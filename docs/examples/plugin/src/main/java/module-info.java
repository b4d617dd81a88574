module example.plugin {
    requires solitary.operators;

    provides solitary.spi.Strategy with
            example.plugin.Polished;
    provides solitary.spi.Model with
            example.plugin.Schamel;
    provides solitary.spi.Method with
            example.plugin.Relaxation;
    provides solitary.spi.Accelerator with
            example.plugin.Momentum;
    provides solitary.spi.Basis with
            example.plugin.Hermite;
}
