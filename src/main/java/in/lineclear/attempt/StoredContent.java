package in.lineclear.attempt;

import in.lineclear.content.ContentFiles;
import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** One version of the content files, kept for the sittings that began with it. */
@Entity
class StoredContent {
    @Id
    private String version;

    private String files;

    protected StoredContent() {}

    StoredContent(Library library) {
        this.version = library.version();
        this.files = RailwayJson.write(library.files());
    }

    ContentFiles files() {
        return RailwayJson.read(files, ContentFiles.class);
    }
}
