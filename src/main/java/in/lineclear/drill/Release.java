package in.lineclear.drill;

import java.util.Objects;

/** The release of the product, as the jar's manifest names it. */
public final class Release {
    public static final String NAME =
            Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unpackaged");

    private Release() {}
}
