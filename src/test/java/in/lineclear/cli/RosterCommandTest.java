package in.lineclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterCommandTest {
    private static final String LIST = """
            PF No,Name,Father's name,Designation,Station,Division,Certificate No,Valid upto
            00400000101,नमूना आशा,Sample Father,ASM,Anandpur,Sambalpur,SBP/17,5/1/27
            50800000102,Sample Bimal,,,,,,
            50800000103,Sample Chitra,,,,,,31-02-2027
            """;

    @TempDir
    Path folder;

    @Test
    void eachRowIsAnObjectAndAFaultyFileDoesNotStopTheNext() throws IOException {
        Path file = Files.writeString(folder.resolve("sample.csv"), LIST);
        Shell read = Shell.run("roster", "read", "--json", folder.resolve("absent.csv"), file);
        assertThat(read.status()).isOne();
        assertThat(read.objects().get(0).get("error").asText()).endsWith("absent.csv: there is no such file");
        assertThat(read.out().lines().skip(1).map(line -> line.replace('"', '\'')))
                .containsExactly(
                        "{'employeeNumber':'00400000101','name':'नमूना आशा','fatherName':'Sample Father','designation':'ASM',"
                                + "'station':'Anandpur','division':'Sambalpur','certificateNumber':'SBP/17',"
                                + "'certificateValidUntil':'2027-01-05','line':2,'remarks':[]}",
                        "{'employeeNumber':'50800000102','name':'Sample Bimal','fatherName':'','designation':'',"
                                + "'station':'','division':'','certificateNumber':'',"
                                + "'certificateValidUntil':null,'line':3,'remarks':[]}",
                        "{'skipped':'The validity date “31-02-2027” does not exist.','line':4}");
    }

    @Test
    void aRowLeftOutIsNotAFault() throws IOException {
        Path file = Files.writeString(folder.resolve("sample.csv"), LIST);
        Shell read = Shell.run("roster", "read", file);
        assertThat(read.status()).isZero();
        assertThat(read.out().lines())
                .containsExactly(
                        "00400000101  नमूना आशा  father: Sample Father  ASM  Anandpur  Sambalpur  certificate SBP/17"
                                + "  valid until 5 Jan 2027",
                        "50800000102  Sample Bimal",
                        "Line 4 is left out. The validity date “31-02-2027” does not exist. (50800000103 Sample Chitra)",
                        file + ": 2 taken, 1 left out.");
    }
}
