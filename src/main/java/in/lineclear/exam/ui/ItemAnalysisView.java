package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.bank.ui.Explained;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.ItemAnalysis;
import in.lineclear.exam.Reviews;
import in.lineclear.page.Inputs;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import jakarta.annotation.security.RolesAllowed;
import java.util.Locale;
import java.util.UUID;

/** How each question of a sitting fared, and the way to set a faulty one aside. */
@Route(value = "item-analysis/:id", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ItemAnalysisView extends Sheet implements BeforeEnterObserver {
    private final Examinations examinations;
    private final Reviews reviews;

    ItemAnalysisView(Examinations examinations, Reviews reviews) {
        this.examinations = examinations;
        this.reviews = reviews;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(idIn(event));
    }

    private void show(UUID id) {
        begin(
                text("analysis.title"),
                examinations.find(id).name(),
                link("button primary", "examinations/" + id, text("review.back")));
        Listing<ItemAnalysis.Item> list = new Listing<>(text("analysis.none"));
        list.words(text("bank.question"), 12, item -> item.question().text());
        list.words(text("analysis.asked"), 1, item -> String.valueOf(item.asked()));
        list.words(text("analysis.difficulty"), 2, item -> text("analysis.right", "percent", item.percentRight()));
        list.part(
                text("analysis.discrimination"),
                2,
                item -> item.discrimination()
                        .map(value ->
                                span(value < 0 ? "badge critical" : "", String.format(Locale.ROOT, "%.2f", value)))
                        .orElseGet(() -> span(
                                "muted",
                                text(
                                        item.asked() < ItemAnalysis.FEWEST_TO_JUDGE
                                                ? "analysis.too-few"
                                                : "analysis.alike"))));
        list.words(
                text("analysis.mistake"),
                5,
                item -> item.commonestMistake().isEmpty()
                        ? ""
                        : String.join("; ", item.question().key().inWords(item.commonestMistake())));
        list.part(
                "",
                2,
                item -> item.setAside()
                        ? span("badge plain", text("review.set-aside"))
                        : button(
                                text("analysis.set-aside"),
                                () -> Inputs.askWhy(
                                        text("analysis.set-aside-title"),
                                        text("review.remark"),
                                        text("analysis.set-aside-about"),
                                        "",
                                        reason -> {
                                            reviews.setQuestionAside(id, item.version(), reason);
                                            show(id);
                                        },
                                        Explained.withKey(item.question()))));
        list.show(reviews.analysis(id));
        add(
                para("muted", text("analysis.help", "fewest", ItemAnalysis.FEWEST_TO_JUDGE)),
                list,
                new Rulings(reviews.rulings(id), (ruling, reason) -> {
                    reviews.withdraw(ruling.id(), reason);
                    show(id);
                }));
    }
}
