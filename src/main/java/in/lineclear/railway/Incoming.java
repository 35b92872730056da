package in.lineclear.railway;

/** A stage in a train's coming in from a neighbouring station. */
public interface Incoming extends AtStation, AboutTrain {
    String from();
}
