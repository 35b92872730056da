package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.Names;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Circumstance;
import java.util.ArrayList;
import java.util.List;

/** What someone on the ground knows before anything happens. It names no procedure. */
record GroundBriefing(Scene scene, Names names) {
    String post() {
        return text(
                scene.post() == Post.ENGINEER ? "brief.engineer" : "brief.crew",
                "post",
                text("post." + scene.post().key()),
                "train",
                names.train(scene.load().train()),
                "km",
                scene.kilometreOf(0) / 1000.0,
                "rear",
                names.station(scene.stretch().rear()),
                "ahead",
                names.station(scene.stretch().ahead()));
    }

    List<String> facts() {
        boolean work = scene.post() == Post.ENGINEER;
        List<String> facts = new ArrayList<>(List.of(text(
                !scene.stretch().doubleLine() ? "brief.single" : work ? "brief.double-work" : "brief.double",
                "gauge",
                text("gauge." + scene.stretch().gauge().key()),
                "rear",
                names.station(scene.stretch().rear()))));
        if (work) {
            facts.add(
                    text("brief." + scene.cause().key(), "metres", scene.load().trainLength()));
        }
        if (scene.stretch().gradient() > 0) {
            facts.add(text("brief.gradient", "value", scene.stretch().gradient()));
            facts.add(text(
                    scene.load().kind().carriesPassengers() ? "brief.coaches" : "brief.wagons",
                    "count",
                    scene.load().vehicles(),
                    "bearings",
                    text(scene.has(Circumstance.PLAIN_BEARINGS) ? "brief.plain" : "brief.roller")));
        }
        scene.circumstances().stream()
                .filter(any -> any != Circumstance.PLAIN_BEARINGS)
                .forEach(any -> facts.add(text("brief." + any.key())));
        return facts;
    }

    String job() {
        return text(scene.post() == Post.ENGINEER ? "brief.job.engineer" : "brief.job.crew");
    }
}
