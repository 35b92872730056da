package in.lineclear.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.drill.RailwayJson;
import in.lineclear.text.InputFault;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command's results go: to people, or with {@code --json} to a program. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Output {
    @Option(names = "--json", description = "Print one JSON object a line, and nothing else, on standard output.")
    boolean json;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    static ObjectNode object() {
        return RailwayJson.MAPPER.createObjectNode();
    }

    /** A text stands under "en" as it was written, and under "hi" too if it is in Hindi. */
    static ObjectNode inBothLanguages(String words) {
        boolean hindi = words.chars()
                .anyMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.DEVANAGARI);
        return object().put("en", words).put("hi", hindi ? words : "");
    }

    void print(ObjectNode forPrograms, String forPeople) {
        if (json) {
            spec.commandLine()
                    .getOut()
                    .append(forPrograms.toString())
                    .append('\n')
                    .flush();
        } else {
            spec.commandLine().getOut().println(forPeople);
        }
    }

    void warn(String message) {
        spec.commandLine().getErr().println(message);
    }

    void fault(InputFault fault) {
        warn(String.valueOf(fault.getMessage()));
        if (json) {
            print(object().put("file", fault.file()).put("error", fault.getMessage()), "");
        }
    }

    ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
