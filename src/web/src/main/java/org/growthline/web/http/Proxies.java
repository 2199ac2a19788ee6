package org.growthline.web.http;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Finds the address that a request comes from. Each proxy appends the address that it saw, so the list is believed from its right end up to the first
 * address that is not a trusted proxy.
 */
@Singleton
class Proxies {
    private static final Pattern FOR = Pattern.compile("(?i)for=\"?([^;,\"]+)");

    private final List<String> trusted;
    private final boolean standardHeader;

    Proxies(
            @ConfigProperty(name = "quarkus.http.proxy.proxy-address-forwarding", defaultValue = "false")
                    boolean forwarding,
            @ConfigProperty(name = "quarkus.http.proxy.allow-forwarded", defaultValue = "false") boolean standardHeader,
            @ConfigProperty(name = "quarkus.http.proxy.trusted-proxies") Optional<List<String>> trusted) {
        this.trusted = forwarding ? trusted.orElse(List.of()) : List.of();
        this.standardHeader = standardHeader;
    }

    String client(HttpServerRequest request) {
        return client(
                request.connection().remoteAddress().hostAddress(),
                standardHeader
                        ? inForwarded(request.headers().getAll("Forwarded"))
                        : inForwardedFor(request.headers().getAll("X-Forwarded-For")),
                trusted);
    }

    /** {@code hops} are the forwarded addresses, the client's own claim first; {@code trusted} are addresses, ranges or host names. */
    static String client(String peer, List<String> hops, List<String> trusted) {
        String client = peer;
        for (int i = hops.size() - 1; i >= 0 && isTrusted(client, trusted); i--) {
            client = hops.get(i).strip().replaceFirst("^\\[(.*)](:\\d+)?$|^([\\d.]+):\\d+$", "$1$3");
        }
        return client;
    }

    private static List<String> inForwardedFor(List<String> headers) {
        return headers.stream()
                .flatMap(header -> Stream.of(header.split(",", -1)))
                .toList();
    }

    static List<String> inForwarded(List<String> headers) {
        return headers.stream()
                .flatMap(header -> FOR.matcher(header).results())
                .map(found -> found.group(1))
                .toList();
    }

    private static boolean isTrusted(String text, List<String> trusted) {
        InetAddress address = Inet.parseInetAddress(text);
        return address != null
                && trusted.stream().anyMatch(proxy -> {
                    CidrAddress range = proxy.contains("/") ? Inet.parseCidrAddress(proxy) : null;
                    try {
                        return range != null
                                ? range.matches(address)
                                : List.of(InetAddress.getAllByName(
                                                proxy.replaceFirst("^\\[(.*)](:\\d+)?$|^([^:]+):\\d+$", "$1$3")))
                                        .contains(address);
                    } catch (UnknownHostException unknown) {
                        return false;
                    }
                });
    }
}
