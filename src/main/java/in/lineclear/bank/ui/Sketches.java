package in.lineclear.bank.ui;

import in.lineclear.questions.Picture.Sign;
import in.lineclear.questions.Picture.Thing;
import in.lineclear.questions.Picture.Vehicle;

/** Small drawings in SVG. Each stands on the rail at its origin and faces left. A vehicle is 80 wide. */
final class Sketches {
    private static final String WHEELS =
            "<g fill='#1b2733'><circle cx='-26' cy='-5' r='5'/><circle cx='-14' cy='-5' r='5'/><circle cx='14' cy='-5' r='5'/><circle cx='26' cy='-5' r='5'/></g><path d='M-44-12H44' stroke='#1b2733' stroke-width='3'/>";
    private static final String POST = "<path d='M0 0V-30' stroke='#1b2733' stroke-width='3'/>";

    private Sketches() {}

    static String of(Vehicle vehicle) {
        return WHEELS
                + switch (vehicle) {
                    case ENGINE ->
                        "<path d='M-40-11V-30L-30-46H38V-11Z' fill='#b3261e'/><path d='M-34-31L-27-42H-16V-31Z' fill='#e8f1fb'/><path d='M-40-22H38' stroke='#ffc400' stroke-width='4'/>";
                    case COACH ->
                        "<rect x='-40' y='-45' width='80' height='34' rx='6' fill='#0b57a4'/><path d='M-33-33H35' stroke='#e8f1fb' stroke-width='10' stroke-dasharray='10 4'/>";
                    case LUGGAGE_BRAKE_VAN ->
                        "<rect x='-40' y='-45' width='80' height='34' rx='6' fill='#0b57a4'/><path d='M-30-39H-4V-15H-30ZM-17-39V-15' fill='none' stroke='#e8f1fb' stroke-width='2'/><path d='M10-33H35' stroke='#e8f1fb' stroke-width='10' stroke-dasharray='10 4'/>";
                    case WAGON ->
                        "<rect x='-39' y='-44' width='78' height='33' rx='4' fill='#7a4a2b'/><path d='M-10-40H10V-14H-10ZM-10-40L10-14' fill='none' stroke='#d9b99b' stroke-width='2'/>";
                    case OPEN_WAGON ->
                        "<rect x='-39' y='-32' width='78' height='21' fill='#526274'/><path d='M-20-32V-11M0-32V-11M20-32V-11' stroke='#b9c4d0' stroke-width='2'/>";
                    case TANK_WAGON ->
                        "<rect x='-38' y='-40' width='76' height='27' rx='13' fill='#3b4754'/><rect x='-7' y='-46' width='14' height='8' fill='#3b4754'/>";
                    case BRAKE_VAN ->
                        "<path d='M-38-44H38M-36-44V-11M36-44V-11M-36-24H36' stroke='#14713f' stroke-width='3' fill='none'/><rect x='-20' y='-44' width='40' height='33' fill='#14713f'/><rect x='-7' y='-37' width='14' height='10' fill='#e8f1fb'/>";
                    case CRANE ->
                        "<rect x='-36' y='-40' width='34' height='29' fill='#d99a00'/><path d='M-6-24L36-52V-34' fill='none' stroke='#d99a00' stroke-width='5'/>";
                };
    }

    static String of(Sign sign) {
        return switch (sign) {
            case TAIL_BOARD ->
                "<circle cx='33' cy='-28' r='12' fill='#b3261e' stroke='#fff' stroke-width='2'/><text x='33' y='-24' font-size='11' font-weight='700' fill='#fff'>LV</text>";
            case TAIL_LAMP ->
                "<circle cx='46' cy='-28' r='6' fill='#ff2a1a'/><path d='M54-28H63M52-35L59-41M52-21L59-15' stroke='#ff2a1a' stroke-width='2'/>";
            case UNLIT_TAIL_LAMP -> "<circle cx='46' cy='-28' r='6' fill='#444' stroke='#1b2733' stroke-width='2'/>";
            case SMOKING_AXLE ->
                "<circle cx='14' cy='-5' r='5' fill='#ff7a00'/><g fill='#c4cad1' opacity='.92'><circle cx='20' cy='-15' r='7'/><circle cx='28' cy='-27' r='9'/><circle cx='36' cy='-44' r='11'/></g>";
            case FIRE ->
                "<path d='M-18-36Q-24-54-10-62Q-10-50-2-54Q0-66 8-72Q8-56 18-52Q22-42 14-36Z' fill='#ff7a00' stroke='#b3261e'/>";
            case HANGING_PART -> "<path d='M-4-12L2-4L10 3' fill='none' stroke='#ff7a00' stroke-width='5'/>";
        };
    }

    static String of(Thing thing) {
        return switch (thing) {
            case TRAIN ->
                small(-21, Vehicle.ENGINE) + "<g transform='translate(21) scale(.5)'>" + WHEELS
                        + "<rect x='-40' y='-45' width='80' height='34' rx='6' fill='#526274'/></g>";
            case ENGINE -> small(0, Vehicle.ENGINE);
            case WAGONS -> small(-21, Vehicle.WAGON) + small(21, Vehicle.WAGON);
            case MACHINE ->
                "<g transform='scale(.5)'>" + WHEELS
                        + "<path d='M-42-11V-44H-18V-30H18V-44H42V-11Z' fill='#d99a00'/></g>";
            case OBSTRUCTION ->
                "<path d='M-16 2L-10-14L0-20L12-12L17 2Z' fill='#7a4a2b'/><path d='M-6-13L6-2M6-13L-6-2' stroke='#fff' stroke-width='2'/>";
            case DETONATOR -> detonator(0);
            case TWO_DETONATORS -> detonator(-7) + detonator(7);
            case THREE_DETONATORS -> detonator(-14) + detonator(0) + detonator(14);
            case RED_FLAG -> POST + "<path d='M0-30H20V-17H0Z' fill='#d32015'/>";
            case BANNER ->
                "<path d='M-14 6V-26M14 6V-26' stroke='#1b2733' stroke-width='2'/><path d='M-14-24H14V-8H-14Z' fill='#d32015'/>";
            case SIGNAL_ON -> signal("#d32015");
            case SIGNAL_OFF -> signal("#14b34a");
            case GATE ->
                "<path d='M-8-24V14M8-24V14' stroke='#526274' stroke-width='2'/><path d='M-16-16H16M-16 9H16' stroke='#d32015' stroke-width='4' stroke-dasharray='5 3'/>";
            case TUNNEL -> "<path d='M-30 4Q-30-28 0-28T30 4Z' fill='#8d99a6' opacity='.75'/>";
            case SPOT -> "<path d='M0-3L-7-20H7Z' fill='#0b57a4'/>";
        };
    }

    private static String small(int x, Vehicle vehicle) {
        return "<g transform='translate(" + x + ") scale(.5)'>" + of(vehicle) + "</g>";
    }

    private static String signal(String colour) {
        return POST + "<circle cy='-24' r='8' fill='" + colour + "' stroke='#1b2733' stroke-width='3'/>";
    }

    private static String detonator(int x) {
        return "<circle cx='" + x + "' cy='-3' r='6' fill='#ff7a00' stroke='#1b2733'/>";
    }
}
