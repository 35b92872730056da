package in.lineclear.blueprint;

import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** One of the centre's own blueprints. An examination keeps a copy, so this may change. */
@Entity
class StoredBlueprint {
    @Id
    private UUID id;

    private String body;

    protected StoredBlueprint() {}

    StoredBlueprint(UUID id, Blueprint blueprint) {
        this.id = id;
        this.body = StoredJson.write(blueprint);
    }

    Blueprints.Filed filed() {
        return new Blueprints.Filed(id.toString(), false, StoredJson.read(body, Blueprint.class));
    }
}
