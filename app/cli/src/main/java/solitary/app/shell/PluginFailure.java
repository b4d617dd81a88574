package solitary.app.shell;

/** A failure that arose while a plugin's code was running. */
final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PluginFailure(String origin, Throwable cause) {
        super("the plugin " + origin + " failed: " + cause, cause);
    }
}
