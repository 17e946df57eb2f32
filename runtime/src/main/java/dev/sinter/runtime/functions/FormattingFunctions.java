package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.dates.DatePicture;
import dev.sinter.runtime.exec.numbering.IntegerPicture;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;

/** Formatting integers, dates and times (Functions and Operators 3.1, 4.6 and 9.8). */
public final class FormattingFunctions {
    private static final String PICTURE = ", $picture as xs:string) as xs:string?";
    private static final String PICTURE_AND_CONVENTIONS = ", $picture as xs:string, $language as xs:string?,"
            + " $calendar as xs:string?, $place as xs:string?) as xs:string?";
    private static final String OTHER_CALENDARS =
            "AH AME AM AP AS BE CB CE CL CS EE FE JE KE KY ME MS NS OS RS SE SH SS TE VE VS";

    private FormattingFunctions() {}

    @Function("fn:default-language() as xs:language")
    public static Item defaultLanguage() {
        return new StringValue("en", AtomicType.LANGUAGE);
    }

    /** English stands in for every language, as the specification allows. */
    @Function("fn:format-integer($value as xs:integer?, $picture as xs:string, $language as xs:string? := ())"
            + " as xs:string")
    public static String formatInteger(@Nullable IntegerValue value, String picture, String language) {
        return value == null ? "" : IntegerPicture.parse(picture).format(value, 0);
    }

    @Function("fn:format-dateTime($value as xs:dateTime?" + PICTURE)
    public static @Nullable String formatDateTime(@Nullable CalendarValue value, String picture) {
        return format(value, picture);
    }

    @Function("fn:format-dateTime($value as xs:dateTime?" + PICTURE_AND_CONVENTIONS)
    public static @Nullable String formatDateTime(
            StaticContext context,
            @Nullable CalendarValue value,
            String picture,
            String language,
            String calendar,
            String place) {
        return format(context, value, picture, language, calendar, place);
    }

    @Function("fn:format-date($value as xs:date?" + PICTURE)
    public static @Nullable String formatDate(@Nullable CalendarValue value, String picture) {
        return format(value, picture);
    }

    @Function("fn:format-date($value as xs:date?" + PICTURE_AND_CONVENTIONS)
    public static @Nullable String formatDate(
            StaticContext context,
            @Nullable CalendarValue value,
            String picture,
            String language,
            String calendar,
            String place) {
        return format(context, value, picture, language, calendar, place);
    }

    @Function("fn:format-time($value as xs:time?" + PICTURE)
    public static @Nullable String formatTime(@Nullable CalendarValue value, String picture) {
        return format(value, picture);
    }

    @Function("fn:format-time($value as xs:time?" + PICTURE_AND_CONVENTIONS)
    public static @Nullable String formatTime(
            StaticContext context,
            @Nullable CalendarValue value,
            String picture,
            String language,
            String calendar,
            String place) {
        return format(context, value, picture, language, calendar, place);
    }

    private static @Nullable String format(@Nullable CalendarValue value, String picture) {
        return value == null ? null : DatePicture.of(picture).format(value, "", false, "");
    }

    private static @Nullable String format(
            StaticContext context,
            @Nullable CalendarValue value,
            String picture,
            String language,
            String calendar,
            String place) {
        if (value == null) {
            return null;
        }
        String designator = calendar.isEmpty() ? "AD" : designator(XmlChars.trim(calendar), context.namespaces());
        boolean iso = designator.equals("ISO");
        return (iso || designator.equals("AD") ? "" : "[Calendar: AD]")
                + DatePicture.of(picture).format(value, language, iso, place);
    }

    /** The empty string for a calendar in a namespace. */
    private static String designator(String calendar, Namespaces namespaces) {
        int brace = calendar.startsWith("Q{") ? calendar.indexOf('}') : -1;
        Name name = null;
        if (brace > 0 && XmlChars.isNcName(calendar.substring(brace + 1))) {
            name = new Name("", calendar.substring(2, brace), calendar.substring(brace + 1));
        } else if (XmlChars.isQName(calendar)) {
            name = namespaces.expand(calendar, "");
        }
        if (name != null && !name.uri().isEmpty()) {
            return "";
        }
        if (name == null || !Whitespace.tokens("AD ISO " + OTHER_CALENDARS).contains(name.local())) {
            throw new Fault("FOFD1340", "\"" + calendar + "\" is not the name of a calendar, such as AD or ISO");
        }
        return name.local();
    }
}
