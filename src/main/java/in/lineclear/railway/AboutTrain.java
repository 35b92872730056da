package in.lineclear.railway;

/** An event that concerns one train. */
public interface AboutTrain {
    String train();
}
