package solitary.spi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A set of providers, with unique names within each kind. Immutable. */
public final class Providers {
    /** The service interfaces that a module may provide. */
    public static final List<Class<? extends Provider>> KINDS =
            List.of(Model.class, Method.class, Accelerator.class, FourierBackend.class, FormulaLanguage.class);

    private final List<Provider> added;
    private final boolean installed;
    private final Map<Class<?>, Map<String, Provider>> byKind = new ConcurrentHashMap<>();

    private Providers(List<Provider> added, boolean installed) {
        this.added = added;
        this.installed = installed;
    }

    /** Returns what {@link ServiceLoader} finds on the module path and class path. Each kind loads on first use. */
    public static Providers installed() {
        return new Providers(List.of(), true);
    }

    /** Returns just these providers. */
    public static Providers of(Collection<? extends Provider> providers) {
        return new Providers(List.copyOf(providers), false);
    }

    /** Returns this set with more providers. */
    public Providers with(Collection<? extends Provider> more) {
        List<Provider> all = new ArrayList<>(added);
        all.addAll(more);
        return new Providers(List.copyOf(all), installed);
    }

    /**
     * Returns the providers of one kind, sorted by name.
     *
     * @throws InvalidInputException if two have the same name
     */
    public <P extends Provider> List<P> all(Class<P> kind) {
        List<P> all = new ArrayList<>();
        for (Provider provider : named(kind).values()) {
            all.add(kind.cast(provider));
        }
        return List.copyOf(all);
    }

    /** Returns the provider of one kind with this name, if there is one. */
    public <P extends Provider> Optional<P> find(Class<P> kind, String name) {
        return Optional.ofNullable(kind.cast(named(kind).get(name)));
    }

    /** Returns the names of the providers of one kind, sorted. */
    public List<String> names(Class<? extends Provider> kind) {
        return List.copyOf(named(kind).keySet());
    }

    private Map<String, Provider> named(Class<? extends Provider> kind) {
        Map<String, Provider> named = byKind.get(kind);
        if (named == null) {
            named = new TreeMap<>();
            List<Provider> candidates = new ArrayList<>();
            if (installed) {
                for (Provider provider : ServiceLoader.load(kind)) {
                    candidates.add(provider);
                }
            }
            candidates.addAll(added);
            for (Provider provider : candidates) {
                Provider earlier = kind.isInstance(provider) ? named.put(provider.name(), provider) : null;
                if (earlier != null) {
                    throw new InvalidInputException("two providers are named '" + provider.name() + "': "
                            + earlier.getClass().getName() + " and "
                            + provider.getClass().getName());
                }
            }
            byKind.put(kind, named);
        }
        return named;
    }
}
