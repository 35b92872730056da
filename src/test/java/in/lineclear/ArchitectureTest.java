package in.lineclear;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import in.lineclear.railway.State;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The directions in which the packages may lean. */
class ArchitectureTest {
    private static final List<String> IN_ORDER = List.of(
            "text",
            "content",
            "railway",
            "rulebook",
            "rules",
            "staff",
            "drill",
            "questions",
            "roster",
            "page",
            "print",
            "audit",
            "people",
            "batch",
            "attempt",
            "codes",
            "bank",
            "study",
            "reference",
            "blueprint",
            "exam",
            "centre",
            "certificate",
            "records",
            "authoring",
            "classroom",
            "home",
            "server",
            "cli");
    private static final String[] PLAIN_JAVA = packages(IN_ORDER.subList(0, IN_ORDER.indexOf("page")));
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("in.lineclear");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "in.lineclear." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(IN_ORDER)).check(PRODUCT);
        for (int i = 1; i < IN_ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(IN_ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(IN_ORDER.subList(i, IN_ORDER.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void theModelStaffDoNotReadTheRuleModel() {
        noClasses()
                .that()
                .resideInAPackage("in.lineclear.staff..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("in.lineclear.rules..")
                .check(PRODUCT);
    }

    @Test
    void theModelStaffSeeOnlyTheirOwnView() {
        noClasses()
                .that()
                .resideInAPackage("in.lineclear.staff..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(State.class)
                .check(PRODUCT);
    }

    @Test
    void theSimulationUsesNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN_JAVA)
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "org.springframework..", "com.vaadin..", "org.hibernate..", "jakarta..", "java.sql.."))
                .check(PRODUCT);
    }

    @Test
    void theSimulationHasNoWallClockAndNoUnseededChance() {
        Set<String> barred =
                Set.of("now", "currentTimeMillis", "nanoTime", "random", "randomUUID", "getDefault", "systemDefault");
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN_JAVA)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it reads the machine",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && barred.contains(call.getName())))
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callMethod(Collections.class, "shuffle", List.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(
                        java.time.Clock.class,
                        java.util.Date.class,
                        SecureRandom.class,
                        java.util.SplittableRandom.class,
                        java.util.concurrent.ThreadLocalRandom.class)
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(type -> type.getPackage()).distinct())
                .allSatisfy(folder -> assertThat(folder.isAnnotatedWith(org.jspecify.annotations.NullMarked.class))
                        .as(folder.getName())
                        .isTrue());
    }
}
