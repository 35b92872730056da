package in.lineclear.questions.exchange;

import in.lineclear.text.Keyed;
import in.lineclear.text.Spreadsheet;
import java.util.List;

/** A format in which questions can be written. Its key is the file's extension. */
public enum Export implements Keyed {
    GIFT,
    XML,
    XLSX;

    public byte[] write(List<Entry> entries) {
        return switch (this) {
            case GIFT -> GiftWriter.write(entries);
            case XML -> MoodleXmlWriter.write(entries);
            case XLSX -> WorkbookWriter.write(entries);
        };
    }

    public String mediaType() {
        return switch (this) {
            case GIFT -> "text/plain; charset=utf-8";
            case XML -> "application/xml";
            case XLSX -> Spreadsheet.XLSX;
        };
    }
}
