package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.orders;
import static java.util.stream.Collectors.joining;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Field;
import in.lineclear.railway.Order;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Road;
import in.lineclear.text.Keyed;
import in.lineclear.text.Texts;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A rule as it applied at one moment: the occasion, the clause in force and the words that its messages need.
 *
 * @param despatch the train whose papers or start the moment is about, or empty
 */
record Citation(Rule rule, String subject, String clause, Map<String, String> args, String despatch) {
    private static final Map<String, List<String>> NEEDED = new ConcurrentHashMap<>();

    static Citation of(Rule rule, Moment m) {
        Map<String, String> args = new TreeMap<>();
        NEEDED.computeIfAbsent(
                        rule.id(),
                        id -> Stream.of("wants", "did", "why")
                                .flatMap(part -> Texts.arguments("rule." + id + "." + part).stream())
                                .distinct()
                                .toList())
                .forEach(name -> args.put(name, argument(name, rule, m)));
        return new Citation(
                rule,
                rule.subject.apply(m),
                rule.clauseAt(m),
                args,
                ISSUES.or(LEAVES).or(orders(Order.START)).test(m) ? m.trainId() : "");
    }

    String occasion() {
        return rule.id() + "/" + subject;
    }

    Finding finding(int t) {
        return new Finding(rule.id(), clause, rule.severity(), t, args, List.of());
    }

    private static String argument(String name, Rule rule, Moment m) {
        Event event = m.event();
        return switch (name) {
            case "other" -> m.other();
            case "train" -> m.trainId();
            case "form" -> Concern.paper(event).map(paper -> paper.form().key()).orElse("");
            case "code" -> Concern.bell(event).map(BellCode::beats).orElse("");
            case "speeds" ->
                (event instanceof PaperIssued issued ? List.of(issued.paper()) : m.papers())
                        .stream()
                                .flatMap(paper -> Stream.of(Field.SPEED, Field.RESTRICTED_SPEED)
                                        .map(paper.fields()::word))
                                .filter(speed -> !speed.isEmpty())
                                .collect(joining(","));
            case "measure" -> event instanceof Arranged done ? done.measure().key() : "";
            case "order" -> event instanceof Ordered ordered ? ordered.order().key() : "";
            case "untried" ->
                EnumSet.complementOf(m.section().tried).stream().map(Keyed::key).collect(joining(","));
            case "refusal" -> event instanceof Refused refused ? refused.why().key() : "";
            case "mishap" -> event instanceof Accident accident ? accident.other() : "";
            case "parts" ->
                rule.wrongParts.apply(m).stream().map(Field::key).distinct().collect(joining(","));
            case "spot" ->
                String.valueOf(
                        event instanceof Laid laid
                                ? laid.beyond()
                                : event instanceof Lifted lifted ? lifted.what().beyond() : 0);
            case "item" ->
                (event instanceof Laid laid
                                ? laid.item()
                                : event instanceof Lifted lifted ? lifted.what().item() : Item.DETONATOR)
                        .key();
            case "road" -> (event instanceof Laid laid ? laid.road() : Road.OWN).key();
            case "blasts" ->
                event instanceof Whistled whistled ? whistled.blasts().blasts() : "";
            case "cautions" -> m.written(Field.CAUTIONS);
            default -> String.valueOf(m.book().figure(RuleModel.figure(name)));
        };
    }
}
