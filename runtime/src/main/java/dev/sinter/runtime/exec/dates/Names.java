package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.value.LanguageTags;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of months and days in a language. English ones need none of the JDK's locale data, which is slow to load. */
record Names(Locale locale) {
    static final Names ENGLISH = new Names(Locale.ENGLISH);

    private static final List<String> SHORT_DAYS = List.of("Mon", "Tues", "Weds", "Thurs", "Fri", "Sat", "Sun");

    /** Null for a language that the JDK has no names in. An absent or invalid one is English. */
    static @Nullable Names of(String language) {
        Locale locale = LanguageTags.isValid(language) ? Locale.forLanguageTag(language) : Locale.ENGLISH;
        if (locale.getLanguage().equals("en")) {
            return ENGLISH;
        }
        Names names = new Names(locale);
        return names.month(Month.JANUARY).equals(new Names(Locale.ROOT).month(Month.JANUARY)) ? null : names;
    }

    boolean isEnglish() {
        return locale.equals(Locale.ENGLISH);
    }

    String month(Month month) {
        return isEnglish() ? titled(month.name()) : month.getDisplayName(TextStyle.FULL, locale);
    }

    /** An English name that is too wide is abbreviated, though perhaps not enough. */
    String day(DayOfWeek day, int width) {
        if (isEnglish() && day.name().length() > width) {
            return SHORT_DAYS.get(day.getValue() - 1);
        }
        return isEnglish() ? titled(day.name()) : day.getDisplayName(TextStyle.FULL, locale);
    }

    private static String titled(String capitals) {
        return capitals.charAt(0) + capitals.substring(1).toLowerCase(Locale.ROOT);
    }
}
