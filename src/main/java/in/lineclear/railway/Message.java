package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What can be said on a telephone. */
public enum Message implements Keyed {
    HELLO,
    HEARING_YOU,
    ASK_PERMISSION,
    GIVE_PERMISSION,
    ASK_LINE_CLEAR,
    GIVE_LINE_CLEAR,
    REFUSE_LINE_CLEAR,
    REPEAT_NUMBER,
    NOT_SATISFIED,
    NORMAL_WORKING,
    NOTED
}
