package in.lineclear.questions.exchange;

import in.lineclear.questions.Question;

/** A question that is to be written to a file, and whether it is kept for examinations only. */
public record Entry(Question question, boolean reserved) {}
