package in.lineclear.codes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import in.lineclear.railway.WhistleCode;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.WhistleSignal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The shipped codes, stated again from the books. */
class CodeTableTest {
    private static final Rulebook BOOK = Library.shipped().book();

    @Test
    void theWhistleCodeHasTheBooksSixteenRows() {
        CodeTable table = CodeTable.of(Instrument.WHISTLE, BOOK);
        assertThat(Arrays.stream(WhistleSignal.values())
                        .map(signal -> "%s %s %d\n"
                                .formatted(
                                        signal.key(),
                                        BOOK.whistle(signal),
                                        table.meaningsOf(BOOK.whistle(signal).blasts())
                                                .size()))
                        .collect(joining()))
                .as("each signal, its code and the number of its meanings")
                .isEqualTo("""
                        engine-ready S 6
                        call-for-signal SS 3
                        release-brakes LS 3
                        apply-brakes SSS 2
                        cannot-proceed SSSS 2
                        guard-to-engine LLSS 1
                        authority-to-proceed SLS 4
                        acknowledge-guard L 4
                        warning C 7
                        train-parting LSLS 2
                        alarm-chain SSL 4
                        raise-pantograph LL 1
                        lower-pantograph LSL 1
                        defective-signal LSS 3
                        fouling-mark LLL 1
                        danger SSSSSSSSSS 6
                        """);
        assertThat(table.meanings()).extracting(Meaning::clause).containsOnly("SR 4.50/1");
    }

    @Test
    void theBellCodeIsThatOfTheGeneralRulesAndNotTheManualsMisprints() {
        assertThat(CodeTable.of(Instrument.BELL, BOOK).meanings().stream()
                        .map(meaning -> "%s %s, %s\n".formatted(meaning.code(), meaning.words(), meaning.clause()))
                        .collect(joining()))
                .isEqualTo("""
                        1 Call attention, GR 14.05
                        1 Attend telephone, GR 14.05
                        2 Is line clear, GR 14.05
                        3 Train entering block section, GR 14.05
                        4 Train out of block section, GR 14.05
                        4 Obstruction removed, GR 14.05
                        5 Cancel last signal, GR 14.05
                        5 Signal given in error, GR 14.05
                        6 Obstruction danger, GR 14.05
                        6-1 Stop and examine train, GR 14.05
                        6-2 Train passed without tail lamp or tail board, GR 14.05
                        6-3 Train divided, GR 14.05
                        6-4 Vehicles running away on the wrong line, GR 14.05
                        6-4 Vehicles running away into a single line section, GR 14.05
                        6-5 Vehicles running away on the right line, GR 14.05
                        6-5 Train running without proper authority, SR 4.42/4(v)
                        16 Testing, GR 14.05
                        """);
    }

    @Test
    void theClauseSpellsItsCodesOut() {
        assertThat(BOOK.clause("SR 4.50/1").summary())
                .contains("alarm chain (2 short, 1 long)", "signal (1 continuous)", "danger (many short)");
    }

    @Test
    void aWhistleCodeIsOneStringInJson() {
        assertThat(RailwayJson.write(new WhistleCode("SSL"))).isEqualTo("\"SSL\"");
        assertThat(RailwayJson.read("\"LSLS\"", WhistleCode.class)).isEqualTo(new WhistleCode("LSLS"));
    }
}
