package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.CalendarValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The picture of {@code fn:format-date} and its kin. Immutable. */
public final class DatePicture {
    static final String INVALID = "FOFD1340";

    /** Pictures by their hash code. Threads race for the slots, which is harmless since all fields are final. */
    private static final @Nullable DatePicture[] RECENT = new DatePicture[64];

    private final String picture;
    /** The text before each marker, and after the last. */
    private final List<String> literals = new ArrayList<>();

    private final List<Marker> markers = new ArrayList<>();

    private DatePicture(String picture) {
        this.picture = picture;
        StringBuilder literal = new StringBuilder();
        int i = 0;
        while (i < picture.length()) {
            char c = picture.charAt(i);
            if (c != '[' && c != ']') {
                literal.append(c);
                i++;
            } else if (picture.startsWith(c == '[' ? "[[" : "]]", i)) {
                literal.append(c);
                i += 2;
            } else {
                int end = picture.indexOf(']', i);
                if (end <= i) {
                    throw new Fault(INVALID, "the picture \"" + picture + "\" has a lone " + c + "; write it twice");
                }
                literals.add(literal.toString());
                literal.setLength(0);
                markers.add(new Marker(picture.substring(i + 1, end)));
                i = end + 1;
            }
        }
        literals.add(literal.toString());
    }

    public static DatePicture of(String picture) {
        int slot = picture.hashCode() & (RECENT.length - 1);
        DatePicture parsed = RECENT[slot];
        if (parsed == null || !parsed.picture.equals(picture)) {
            parsed = new DatePicture(picture);
            RECENT[slot] = parsed;
        }
        return parsed;
    }

    /** An absent language or place is the empty string. The calendar is ISO's, or else the Gregorian with eras. */
    public String format(CalendarValue value, String language, boolean iso, String place) {
        Place where = new Place(place);
        CalendarValue local = where.adjust(value);
        Names names = Names.of(language);
        boolean fallsBack = names == null || (!names.isEnglish() && needsEnglish());
        Components components = new Components(local, names == null || fallsBack ? Names.ENGLISH : names, iso);
        StringBuilder text = new StringBuilder(fallsBack ? "[Language: en]" : "");
        for (int i = 0; i < markers.size(); i++) {
            Marker marker = markers.get(i);
            text.append(literals.get(i))
                    .append(marker.isTimezone() ? Timezones.format(marker, local, where) : components.format(marker));
        }
        return text.append(literals.get(markers.size())).toString();
    }

    private boolean needsEnglish() {
        for (Marker marker : markers) {
            if (marker.needsEnglish()) {
                return true;
            }
        }
        return false;
    }
}
