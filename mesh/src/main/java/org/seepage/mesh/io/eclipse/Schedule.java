package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A deck's calendar, and the records that hold from each of its times. */
final class Schedule {
    private static final int MOST_STEPS = 1_000_000;
    private static final long MOST_ITEMS = 50_000_000;
    private static final double LONGEST_RUN = 1e15;
    private static final List<String> MONTHS = List.of("JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" "));
    private static final Map<String, String> OTHER_SPELLINGS =
            Map.of("MAI", "MAY", "JLY", "JUL", "OKT", "OCT", "DES", "DEC");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d?)(?::(\\d\\d?)(\\.\\d*)?)?");

    /** The records from one time to the next. */
    record Step(LocalDateTime time, List<DeckRecord> records) {}

    private final List<Step> steps = new ArrayList<>();
    /** The time since the start [s], which is not rounded as the dates are. */
    private double elapsed;

    private long items;

    Schedule() {
        steps.add(new Step(LocalDate.of(1983, 1, 1).atStartOfDay(), new ArrayList<>()));
    }

    /** The first is at the start. */
    List<Step> steps() {
        return steps;
    }

    void readStart(DeckLexer lexer) throws IOException {
        DeckRecord record = DeckRecord.read(lexer, "START", 4).withDefaults("1", "JAN", "1983");
        if (steps.size() > 1) {
            throw record.place().refusal("START comes after the schedule's first step");
        }
        steps.set(0, new Step(date(record), steps.get(0).records()));
    }

    /** Reads a keyword if the schedule applies it, and says whether it does. */
    boolean read(DeckLexer lexer, String keyword, DeckUnits units) throws IOException {
        switch (keyword) {
            case "DATES" -> {
                for (DeckRecord r = next(lexer, keyword, 4); !r.isEmpty(); r = next(lexer, keyword, 4)) {
                    Duration since = Duration.between(steps.get(0).time(), date(r));
                    advance(r, since.getSeconds() + 1e-9 * since.getNano());
                }
            }
            case "TSTEP", "TIME" -> {
                DeckRecord record = DeckRecord.read(lexer, keyword, MOST_STEPS);
                for (int item = 0; item < record.items().size(); item++) {
                    advance(record, (keyword.equals("TSTEP") ? elapsed : 0) + record.notNegative(item) * units.time());
                }
            }
            case "WHISTCTL" -> add(DeckRecord.read(lexer, keyword, 2));
            default -> {
                Integer most = FlowKeywords.WELL_LISTS.get(keyword);
                if (most == null) {
                    return false;
                }
                for (DeckRecord r = next(lexer, keyword, most); !r.isEmpty(); r = next(lexer, keyword, most)) {
                    add(r);
                }
            }
        }
        return true;
    }

    /** Adds a record at the current time. */
    void add(DeckRecord record) {
        items += record.items().size();
        if (items > MOST_ITEMS) {
            throw record.place().refusal("here the schedule passes the limit of " + MOST_ITEMS + " items");
        }
        steps.get(steps.size() - 1).records().add(record);
    }

    /** The next record of a list, which must not be the next keyword. */
    private static DeckRecord next(DeckLexer lexer, String keyword, int mostItems) throws IOException {
        lexer.next();
        lexer.requireData(keyword, FlowKeywords::isKnown);
        lexer.pushBack();
        return DeckRecord.read(lexer, keyword, mostItems);
    }

    private void advance(DeckRecord record, double seconds) {
        if (steps.size() > MOST_STEPS || seconds > LONGEST_RUN) {
            throw record.place()
                    .refusal("here " + record.keyword() + " passes the limit of " + MOST_STEPS + " steps, or of "
                            + LONGEST_RUN + " s");
        }
        LocalDateTime time = steps.get(0).time().plus(Duration.ofMillis(Math.round(1000 * seconds)));
        LocalDateTime last = steps.get(steps.size() - 1).time();
        if (time.isBefore(last)) {
            throw record.place().refusal(record.keyword() + " goes back from " + text(last) + " to " + text(time));
        }
        elapsed = seconds;
        if (time.isAfter(last)) {
            steps.add(new Step(time, new ArrayList<>()));
        }
    }

    /** A date, with its time of day unless that is midnight. */
    static String text(LocalDateTime time) {
        return time.toString().replaceFirst("T00:00$", "");
    }

    private static LocalDateTime date(DeckRecord record) {
        int month = record.word(1).matches("\\d+")
                ? record.integer(1, 1, 12)
                : MONTHS.indexOf(OTHER_SPELLINGS.getOrDefault(record.word(1), record.word(1))) + 1;
        if (month == 0) {
            throw record.refusal(1, "a month from JAN to DEC");
        }
        LocalDate first = LocalDate.of(record.integer(2, 1, 999_999), month, 1);
        return first.withDayOfMonth(record.integer(0, 1, first.lengthOfMonth())).atTime(timeOfDay(record));
    }

    private static LocalTime timeOfDay(DeckRecord record) {
        Matcher time = TIME.matcher(record.has(3) ? record.text(3) : "0:0");
        try {
            if (time.matches()) {
                double fraction = Double.parseDouble("0" + Objects.requireNonNullElse(time.group(4), ""));
                return LocalTime.of(
                        Integer.parseInt(time.group(1)),
                        Integer.parseInt(time.group(2)),
                        Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
                        1_000_000 * (int) Math.min(999, Math.round(1000 * fraction)));
            }
        } catch (DateTimeException outOfRange) {
            throw record.refusal(3, "a time from 00:00:00 to 23:59:59");
        }
        throw record.refusal(3, "a time of day, such as 14:30:00");
    }
}
