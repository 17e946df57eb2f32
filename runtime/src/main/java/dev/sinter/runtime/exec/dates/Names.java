package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.value.LanguageTags;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of months and days in a language. English ones need none of the JDK's locale data, which is slow to load. */
record Names(Locale locale) {
    static final Names ENGLISH = new Names(Locale.ENGLISH);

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

    String day(DayOfWeek day) {
        return isEnglish() ? titled(day.name()) : day.getDisplayName(TextStyle.FULL, locale);
    }

    private static String titled(String capitals) {
        return capitals.charAt(0) + capitals.substring(1).toLowerCase(Locale.ROOT);
    }
}
