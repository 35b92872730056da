package in.lineclear.home;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.home.Syllabus.Course;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyllabusTest {
    private static List<String> course(Course course) {
        return Syllabus.of(Library.shipped()).get(course).stream()
                .map(Drill::id)
                .toList();
    }

    @Test
    void eachCourseBeginsWithNormalWorkingAndTakesAProcedureBeforeItsVariations() {
        assertThat(course(Course.SINGLE_LINE))
                .startsWith("normal-single-line", "caution-order", "partial-interruption", "single-line-interruption");
        assertThat(course(Course.DOUBLE_LINE))
                .startsWith("normal-double-line")
                .containsSubsequence("relief-engine", "relief-following-train")
                .containsSubsequence("temporary-single-line", "temporary-single-line-interruption");
    }

    @Test
    void onlyADrillThatMayHoldNoFaultIsASurprise() {
        assertThat(course(Course.SURPRISE)).containsExactly("surprise-duty");
    }
}
