package in.lineclear.text;

/** Something wrong in a file that a person wrote. The line counts from 1; 0 means the file as a whole. */
public final class InputFault extends RuntimeException {
    private final String file;
    private final String reason;

    public InputFault(String file, int line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.file = file;
        this.reason = cause;
    }

    public String file() {
        return file;
    }

    /** The cause alone, for somebody who never sees the file. */
    public String reason() {
        return reason;
    }
}
