package in.lineclear.attempt;

import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import java.util.UUID;

/** An attempt that is being worked. It is a copy of what is stored, good only until another window moves it on. */
public record Duty(UUID id, Mode mode, Library library, Run run, int revision) {}
