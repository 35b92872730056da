package in.lineclear.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.drill.Library;
import in.lineclear.questions.Key;
import in.lineclear.questions.Picture;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.exchange.Item;
import in.lineclear.questions.exchange.QuestionFile;
import in.lineclear.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "questions",
        description = "Works with questions.",
        subcommands = {Questions.ListAll.class, Questions.Read.class})
final class Questions {
    @Command(name = "list", description = "Lists the shipped bank.")
    static final class ListAll implements Runnable {
        @Mixin
        Output output = new Output();

        @Override
        public void run() {
            QuestionBank.shipped().questions().forEach(question -> output.print(json(question), inWords(question)));
        }
    }

    @Command(
            name = "read",
            description =
                    "Shows what an import would take from a GIFT, Aiken, Moodle XML, CSV or xlsx file. Changes nothing.")
    static final class Read implements Callable<Integer> {
        @Mixin
        Output output = new Output();

        @Parameters(paramLabel = "FILE", arity = "1..*")
        List<Path> files = List.of();

        @Override
        public Integer call() {
            return new Preview(output).show(files, this::read, this::print);
        }

        private List<Item> read(Path file) {
            return QuestionFile.read(
                    file.toString(),
                    TextFile.bytes(file, QuestionFile.LARGEST_BYTES),
                    Library.shipped().book());
        }

        private void print(Item item, Preview preview) {
            Question question = item.question();
            if (question == null) {
                preview.leftOut(item.line(), item.remarks().get(0), item.opening());
            } else {
                preview.taken(json(question), inWords(question), item.remarks());
            }
        }
    }

    /** Single and multiple choice are both of the type "choice". */
    private static ObjectNode json(Question question) {
        ObjectNode json = Output.object()
                .put("id", question.id())
                .put("type", (question.type() == QuestionType.MULTIPLE ? QuestionType.CHOICE : question.type()).key())
                .put("clause", question.clause().isEmpty() ? null : question.clause())
                .put("difficulty", question.difficulty().key())
                .put("situation", question.situation());
        json.set("text", Output.inBothLanguages(question.text()));
        Picture picture = question.picture();
        if (picture != null) {
            json.set("picture", Output.inBothLanguages(picture.inWords()));
        }
        if (question.key() instanceof Key.Choice choice) {
            ArrayNode options = json.put("several", choice.several()).putArray("options");
            choice.options()
                    .forEach(option -> options.addObject()
                            .put("correct", option.correct())
                            .set("text", Output.inBothLanguages(option.text())));
        } else {
            question.key().inWords().forEach(json.putArray("answer")::add);
        }
        return json.set("explanation", Output.inBothLanguages(question.explanation()));
    }

    private static String inWords(Question question) {
        Stream<String> answers = question.key() instanceof Key.Choice choice
                ? choice.options().stream().map(option -> (option.correct() ? "= " : "  ") + option.text())
                : question.key().inWords().stream().map(answer -> "= " + answer);
        return (question.id() + "  " + question.type().key() + "  " + question.clause()).strip()
                + Stream.concat(question.textWithPicture().lines(), answers)
                        .map(line -> "\n    " + line)
                        .collect(joining());
    }
}
