package in.lineclear.roster;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Typed;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a staff list may tell of a person, with the headings that offices give it, the surest first. A heading must
 * match whole, so that "Father's name" is not a name, nor "Date of issue" a validity.
 */
enum Column {
    NUMBER(
            40,
            "(employees?|empl?|staff|pf|providentfund|(emp|employee)(no)?pf|pf(no)?(emp|employee))(ac|acc|account|id)?{no}"
                    + "|(employees?|empl?|staff|pf)(id|code)|pf"
                    + "|(कर्मचारी|कर्म|स्टाफ|पीएफ|भविष्यनिधि|भनि)(खाता)?({no}|कोड|आईडी)",
            "(personnel|personal|ipas|id){no}|ipasid|कार्मिक{no}"),
    NAME(
            120,
            "{person}?(full)?names?(of(the)?{person})?(in(full|english|capitals?|(block|capital)letters))?(s?shri)?(smt)?"
                    + "|((कर्मचारी|प्रशिक्षु|प्रशिक्षार्थी|अभ्यर्थी|स्टाफ)(का|के)?)?(पूरा)?नाम",
            "employee|trainee|candidate|nominee|nameinhindi|कर्मचारी"),
    FATHER(
            120,
            "(fathers?|f)(or)?(husbands?|h)?name|fathers?|nameof(the)?father(or)?(husband)?|so(do)?(wo)?|sonof"
                    + "|पिता(या)?(पति)?(का|के)?(नाम)?"),
    DESIGNATION(
            80, "{present}?(designation|desig|design|desgn?|degn)|पदनाम", "{present}?post(held)?|jobtitle|पद(कानाम)?"),
    STATION(
            80,
            "({present}|working|posting|home)?(station|stn)(name|ofposting)?|nameof(the)?station"
                    + "|(तैनाती|कार्यरत)?स्टेशन(कानाम)?",
            "(station|stn)code|placeof(posting|work)|(posted|working)at|{present}?posting|hq|headquarters?"
                    + "|तैनाती(का)?(स्थान|स्थल)?|कार्यस्थल|मुख्यालय|स्टेशनकोड"),
    DIVISION(
            80,
            "(railway|rly|home|parent)?(division|divn?)(name|code)?|nameof(the)?division|(रेल)?(मंडल|डिवीजन|डिविजन)(कानाम)?"),
    CERTIFICATE(40, "{certificate}{no}"),
    VALID_UNTIL(
            0,
            "(date(of)?)?{certificate}(is)?{validity}|{validity}(of|for)(the)?{certificate}|{certificate}(की|का)?{validity}",
            "(sm|asm|stationmasters?|blockworking|block){certificate}{validity}|{validity}",
            "{certificate}(renewal|next)?due(date|on)?|renewaldue(date|on)?|नवीनीकरण(की)?देयतिथि");

    /** A heading that names a column. The lower its doubt, the surer it is. */
    record Match(Column column, int doubt) {}

    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");
    private static final Pattern DEVANAGARI = Pattern.compile("\\p{InDevanagari}");
    private static final int LONGEST_HEADING = 120;

    /** Staff lists carry other dates that fall due, and other people's names. */
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?i)\\bp\\.?m\\.?e\\b|medical|refresher|first.?aid|father|husband|चिकित्सा|पुनश्चर्या|पिता");

    private static final Pattern VALIDITY = Pattern.compile("(?i)(valid|expir|वैध)(?!.*(from|से))");

    final int longest;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList cannot be changed
    private final List<Pattern> spellings;

    Column(int longest, String... spellings) {
        this.longest = longest;
        this.spellings = Arrays.stream(spellings).map(Column::compiled).toList();
    }

    private static Pattern compiled(String spelling) {
        return Pattern.compile(spelling.replace("{no}", "(no|num|number|nbr|संख्या|सं|नंबर|नं|क्रमांक)")
                .replace("{person}", "(employees?|emp|staff|trainees?|candidates?|nominees?|officials?|participants?)")
                .replace("{present}", "(present|current)")
                .replace(
                        "{certificate}",
                        "((competency|competence)?(certificate|cert)(ofcompetency)?|competency|cc"
                                + "|(सक्षमता|योग्यता)?(प्रमाणपत्र|सर्टिफिकेट)|सक्षमता)")
                .replace(
                        "{validity}",
                        "((dateof)?(valid(ity)?|expiry|expires?|expiration)(until|till|upto|to|through|on|end|ends)?(date)?"
                                + "|(वैधता|वैध|मान्य)(की)?(समाप्ति)?(की)?(तिथि|तारीख|दिनांक|अवधि)?(तक)?"
                                + "|(कब|दिनांक)?तक(वैध|मान्य)|समाप्ति(की)?(तिथि|तारीख|दिनांक))"));
    }

    String label() {
        return text("roster.column." + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    static boolean isAboutSomethingElse(String heading) {
        return SOMETHING_ELSE.matcher(heading).find();
    }

    static boolean hintsAtValidity(String heading) {
        return VALIDITY.matcher(heading).find() && !isAboutSomethingElse(heading);
    }

    /** A heading may be in both languages at once, and may have a hint in brackets. */
    static Optional<Match> headed(String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        String whole = heading.replace("#", "no");
        return inEitherLanguage(whole)
                .or(() -> isAboutSomethingElse(whole)
                        ? Optional.empty()
                        : inEitherLanguage(BRACKETED.matcher(whole).replaceAll("")));
    }

    private static Optional<Match> inEitherLanguage(String heading) {
        // Hindi has two spellings of a nasal (मंडल, मण्डल), and the dot under a letter is often left off.
        String plain = Typed.squeezed(heading)
                .replace("\u093C", "")
                .replace("ण्ड", "ंड")
                .replace("म्ब", "ंब")
                .replace("ङ्ख", "ंख");
        return Stream.of(DEVANAGARI, LATIN)
                .flatMap(script -> spelt(script.matcher(plain).replaceAll("")).stream())
                .findFirst();
    }

    private static Optional<Match> spelt(String plain) {
        for (Column column : values()) {
            for (int doubt = 0; doubt < column.spellings.size(); doubt++) {
                if (column.spellings.get(doubt).matcher(plain).matches()) {
                    return Optional.of(new Match(column, doubt));
                }
            }
        }
        return Optional.empty();
    }
}
