package in.lineclear.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClauseSearchTest {
    private static List<String> find(String typed) {
        return Library.shipped().book().search().find(typed).stream()
                .map(Clause::id)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "6.02.04, SR 6.02.04",
        "sr6.2.4, SR 6.02.04",
        "S.R. 6.02.04 (5), SR 6.02.04(5)",
        "६.०२.०४, SR 6.02.04",
        "6 02 04, SR 6.02.04",
        "GR 6.02.04, SR 6.02.04",
        "4.09, GR 4.09",
        "sr 4.09, SR 4.09/1",
        "4.65/10, SR 4.65/10",
        "4.17.1 b, SR 4.17/1(b)",
        "bwm 3.4b, BWM 3.4(b)",
        "6.03(1)(i)(b), GR 6.03(1)(i)(b)",
        "6.04(2)(z), GR 6.04(2)",
        "11/2023, SC 11/2023",
        "rule 6.10, GR 6.10"
    })
    void aNumberLeadsToItsClause(String typed, String first) {
        assertThat(find(typed)).first().isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "tb602, T/B 602",
        "t/b-602, T/B 602",
        "form TB 602, T/B 602",
        "t369 3b, T/369(3b)",
        "T 409, T/409",
        "Train Manager, Guard",
        "TMR, guard",
        "drivers, Loco Pilot",
        "detonater, detonator",
        "DETONATORS, detonator",
        "hot box, hot axle",
        "brakevan, brake van"
    })
    void waysOfTypingOneThingFindTheSame(String typed, String plain) {
        assertThat(find(typed)).isNotEmpty().containsExactlyInAnyOrderElementsOf(find(plain));
    }

    @Test
    void aFormIsNotMistakenForItsNeighbour() {
        assertThat(find("tb602"))
                .allSatisfy(id -> assertThat(Library.shipped().book().clause(id) + ""
                                + Library.shipped().book().commentary().factsOf(id))
                        .contains("T/B 602"));
        assertThat(find("602")).containsAll(find("tb602")).containsAll(find("tc602"));
    }

    @Test
    void theRuleOnASubjectComesBeforeThoseThatMentionIt() {
        assertThat(find("hot axle").get(0)).startsWith("SR 4.29/2");
        assertThat(find("overdue train").get(0)).contains("6.04");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "zzzzqq", "9.99.99", "(((", "\\", ".*"})
    void nonsenseFindsNothing(String typed) {
        assertThat(find(typed)).isEmpty();
    }

    @Test
    void aConflictShowsOnBothItsClausesAndTheirParagraphs() {
        Commentary commentary = Library.shipped().book().commentary();
        assertThat(commentary.notesOn("BWM 3.3(c)"))
                .isNotEmpty()
                .containsAnyElementsOf(commentary.notesOn("SR 4.29/3(iii)"));
        assertThat(commentary.notesOn("GR 4.01")).isEmpty();
    }
}
