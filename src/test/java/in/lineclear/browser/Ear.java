package in.lineclear.browser;

import com.microsoft.playwright.Page;

/** Writes down the codes that a page sounds, from nothing but the oscillators that it schedules. */
final class Ear {
    /** Notes the first start and stop of each oscillator. Those scheduled in one go are one code. */
    private static final String LISTEN = """
        window.heard = [];
        let code;
        const { start, stop } = OscillatorNode.prototype;
        OscillatorNode.prototype.start = function (at) {
          if (!code) { heard.push(code = new Map()); queueMicrotask(() => { code = undefined; }); }
          code.set(at, this.note = { at, horn: this.frequency.value < 1000 });
          start.call(this, at);
        };
        OscillatorNode.prototype.stop = function (at) {
          this.note.seconds ??= at - this.note.at;
          stop.call(this, at);
        };
        const { connect } = AudioNode.prototype;
        AudioNode.prototype.connect = function (to) {
          if (to instanceof AudioDestinationNode) connect.call(this, window.meter = new AnalyserNode(to.context, { fftSize: 32768 }));
          return connect.call(this, to);
        };""";

    private static final String NEXT = """
        () => {
          const notes = [...heard.shift().values()];
          if (notes[0].horn) {
            if (notes.some((note, i) => i > 0 && note.at < notes[i - 1].at + notes[i - 1].seconds + 0.1)) return 'slurred';
            return notes.map(({ seconds }) => seconds < 0.45 ? 'S' : seconds < 2 ? 'L' : 'C').join('');
          }
          return notes.map((note, i) => i > 0 && note.at - notes[i - 1].at > 0.9 ? ' .' : '.')
            .join('').split(' ').map(group => group.length).join('-');
        }""";

    private static final String AUDIBLE = """
        () => { const wave = new Float32Array(meter.fftSize);
          meter.getFloatTimeDomainData(wave);
          return wave.some(level => level > 0.02); }""";

    private final Page page;

    /** Listens from the next page load. */
    Ear(Page page) {
        this.page = page;
        page.addInitScript(LISTEN);
    }

    /** Waits for the next code. */
    String next() {
        page.waitForFunction("heard.length > 0");
        return (String) page.evaluate(NEXT);
    }

    /** Waits until something really reaches the loudspeaker. */
    void awaitSound() {
        page.waitForFunction(AUDIBLE);
    }

    /** The last code so far. Any before it are forgotten. */
    String latest() {
        page.evaluate("heard.splice(0, heard.length - 1).length");
        return next();
    }

    /** Forgets the codes that have not been asked for, and says how many there were. */
    int forget() {
        return (Integer) page.evaluate("heard.splice(0).length");
    }
}
