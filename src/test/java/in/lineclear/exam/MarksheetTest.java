package in.lineclear.exam;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.exam.Marksheet.DrillMark;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.rules.Severity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How one drill's result counts. */
class MarksheetTest {
    private static Finding finding(String rule, Severity severity, Finding... followed) {
        return new Finding(rule, "GR 8.01", severity, 0, Map.of(), List.of(followed));
    }

    @ParameterizedTest
    @CsvSource({
        "60, MAJOR, true, false, PASSED",
        "59, MAJOR, true, false, BELOW_THE_MARK",
        "99, CRITICAL, true, false, CRITICAL",
        "99, MINOR, false, false, UNDONE",
        "99, CRITICAL, true, true, UNFINISHED",
        "99, MINOR, false, true, UNFINISHED",
        "99, MINOR, true, true, PASSED"
    })
    void onlyASafeFinishedDutyAtThePassMarkPasses(
            int mark, Severity worst, boolean jobDone, boolean cutShort, Marksheet.Verdict verdict) {
        assertThat(DrillMark.of(
                                new Result(mark, true, jobDone, mark, List.of(finding("a", worst)), List.of()),
                                null,
                                cutShort,
                                60)
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aRulingForTheBatchNeverTakesAFindingFromWhichSomethingFollowed() {
        Finding chosen = finding("a", Severity.MAJOR);
        assertThat(Stream.of(
                                finding("a", Severity.MAJOR),
                                finding("b", Severity.MAJOR),
                                finding("a", Severity.CRITICAL),
                                finding("a", Severity.MAJOR, finding("b", Severity.MINOR)))
                        .map(other -> Reviews.isNoWorseThan(other, chosen)))
                .containsExactly(true, false, false, false);
    }
}
