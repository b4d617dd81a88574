package solitary.app.shell;

import solitary.spi.Providers;

/** The one place where the command obtains its providers. */
final class ProviderSource {
    private ProviderSource() {}

    /** Returns the providers that a command may use. */
    static Providers load() {
        return Providers.installed();
    }
}
