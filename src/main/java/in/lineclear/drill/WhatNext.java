package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Action;
import in.lineclear.railway.Event;
import in.lineclear.railway.Logged;
import in.lineclear.staff.Advice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * A question for a room: the model's next step among steps that are wrong now. A step counts as wrong only if the railway
 * refuses it or the rule model marks it at once, so no lawful alternative is ever shown as a mistake.
 */
public record WhatNext(List<Choice> choices) {
    private static final int MOST_WRONG = 3;
    private static final int MOST_TRIED = 40;

    /** {@code why} is the model's reason, or what is wrong. */
    public record Choice(String words, boolean right, String why) {}

    /** Empty if no wrong step can be found. */
    public static Optional<WhatNext> of(Run run) {
        if (run.isOver()) {
            return Optional.empty();
        }
        Names names = new Names(run.scenario().start());
        Advice advice = run.advice();
        Random chance = new Dice(run.scenario().seed())
                .stream("what next " + run.moves().size());
        Map<String, Choice> choices = new LinkedHashMap<>();
        Choice right =
                new Choice(wordsFor(advice, names), true, names.say(advice.caption()) + " (" + advice.clause() + ")");
        choices.put(right.words(), right);
        Set<Class<?>> kinds = new HashSet<>();
        List<Advice> others = others(run);
        Collections.shuffle(others, chance);
        for (Advice other : others.subList(0, Math.min(MOST_TRIED, others.size()))) {
            Action action = requireNonNull(other.action());
            String words = wordsFor(other, names);
            if (choices.size() <= MOST_WRONG && !choices.containsKey(words) && !kinds.contains(action.getClass())) {
                whyWrong(run, action, names).ifPresent(why -> {
                    choices.put(words, new Choice(words, false, why));
                    kinds.add(action.getClass());
                });
            }
        }
        List<Choice> shuffled = new ArrayList<>(choices.values());
        Collections.shuffle(shuffled, chance);
        return shuffled.size() < 2 ? Optional.empty() : Optional.of(new WhatNext(List.copyOf(shuffled)));
    }

    /** The rest of the model's duty, less the steps with blanks, which could be wrong in their details alone. */
    private static List<Advice> others(Run run) {
        Map<Action, Advice> steps = new LinkedHashMap<>();
        Run ahead = run.again().get(0);
        while (!ahead.isOver()) {
            Advice advice = ahead.advice();
            Action action = advice.action();
            if (action != null
                    && !(action instanceof Action.Call
                            || action instanceof Action.IssueForm
                            || action instanceof Action.MakeEntry)) {
                steps.putIfAbsent(action, advice);
            }
            Solver.step(ahead);
        }
        steps.keySet()
                .removeIf(action -> action instanceof Action.GiveOrder order
                        && !run.state().trains().containsKey(order.train()));
        return new ArrayList<>(steps.values());
    }

    private static Optional<String> whyWrong(Run run, Action action, Names names) {
        Run tried = run.again().get(0);
        tried.act(action);
        Run idle = run.again().get(0);
        idle.advanceTo(tried.t());
        return tried.log().subList(run.log().size(), tried.log().size()).stream()
                .map(Logged::event)
                .filter(Event.Refused.class::isInstance)
                .flatMap(event -> Narrator.tell(event, run.scenario().post()).stream())
                .map(names::say)
                .findFirst()
                .or(() -> tried.findings().stream()
                        .filter(finding -> !idle.findings().contains(finding))
                        .map(finding -> names.say(finding.wants()) + " (" + finding.clause() + ")")
                        .findFirst());
    }

    /** The step alone. The model's caption also says why, which would give the answer away. */
    private static String wordsFor(Advice advice, Names names) {
        Action action = advice.action();
        return action == null
                ? text("next.wait")
                : StepWords.of(action, names).orElseGet(() -> names.say(advice.caption()));
    }
}
