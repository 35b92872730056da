package in.lineclear.text;

import java.nio.charset.StandardCharsets;

/** What a file is by its first bytes. Its name proves nothing: offices rename files to get them accepted. */
public enum FileKind {
    /** An xlsx workbook, or another document that is packed in the same way. */
    ZIP,
    /** An .xls or .doc file. A workbook with a password is wrapped in this too. */
    OLD_OFFICE,
    /** A PDF or RTF document. */
    DOCUMENT,
    TEXT;

    public static FileKind of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4")) {
            return ZIP;
        }
        if (head.startsWith("ÐÏ\u0011à")) {
            return OLD_OFFICE;
        }
        return head.equals("{\\rtf") || head.equals("%PDF-") ? DOCUMENT : TEXT;
    }
}
