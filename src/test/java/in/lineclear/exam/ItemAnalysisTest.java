package in.lineclear.exam;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The figures, against ones worked out apart from the code. */
class ItemAnalysisTest {
    private static final Question QUESTION = QuestionBank.shipped().questions().get(0);

    /** One string for each candidate: r is right, a dash blank, and any other letter that wrong answer. */
    private static Map<Long, ItemAnalysis.Item> of(String... papers) {
        return ItemAnalysis.of(Stream.of(papers)
                        .map(paper -> IntStream.range(0, paper.length())
                                .mapToObj(i -> new Script.Answered(
                                        new UUID(0, i),
                                        QUESTION,
                                        paper.charAt(i) == '-' ? List.of() : List.of(paper.substring(i, i + 1)),
                                        paper.charAt(i) == 'r',
                                        false))
                                .toList())
                        .toList())
                .stream()
                .collect(toMap(item -> item.version().getLeastSignificantBits(), item -> item));
    }

    @Test
    void difficultyIsTheShareRightAndDiscriminationTheCorrelationWithTheRest() {
        Map<Long, ItemAnalysis.Item> items = of("rrrrar", "rrrrbr", "rrr-br", "ra-rbr", "-ar-rr", "aaaarr");
        assertThat(items.get(1L).percentRight()).isEqualTo(50);
        assertThat(items.get(0L).blank()).isOne();
        assertThat(items.get(1L).discrimination().orElseThrow())
                .isCloseTo(0.7276, org.assertj.core.data.Offset.offset(0.0001));
        assertThat(items.get(4L).discrimination().orElseThrow())
                .isCloseTo(-0.8696, org.assertj.core.data.Offset.offset(0.0001));
        assertThat(items.get(4L).commonestMistake()).containsExactly("b");
        assertThat(items.get(5L).discrimination()).isEmpty();
    }

    @Test
    void fourCandidatesAreTooFewToJudge() {
        assertThat(of("rr", "rr", "aa", "aa").get(0L).discrimination()).isEmpty();
        assertThat(of("rr", "rr", "aa", "aa", "aa").get(0L).discrimination().orElseThrow())
                .isGreaterThan(0.9999);
    }
}
