package in.lineclear.certificate;

import in.lineclear.text.StoredJson;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Lets the command line verify a file while the server holds the database. */
@RestController
class StandingRoute {
    private final Verifier verifier;

    StandingRoute(Verifier verifier) {
        this.verifier = verifier;
    }

    @GetMapping(value = "/standing/{digest}", produces = "application/json;charset=UTF-8")
    String standing(@PathVariable("digest") String digest) {
        return StoredJson.write(verifier.ofDigest(digest));
    }
}
