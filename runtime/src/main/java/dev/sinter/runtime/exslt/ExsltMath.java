package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.concurrent.ThreadLocalRandom;

/** EXSLT's math module. Its prefix here is {@code num}, since {@code math} is that of XPath's own functions. */
public final class ExsltMath {
    private ExsltMath() {}

    @Function("num:min($nodes as item()*) as xs:double")
    public static double min(Sequence nodes) {
        double least = nodes.size() == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.size(); i++) {
            least = Math.min(least, nodes.get(i).number());
        }
        return least;
    }

    @Function("num:max($nodes as item()*) as xs:double")
    public static double max(Sequence nodes) {
        double most = nodes.size() == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < nodes.size(); i++) {
            most = Math.max(most, nodes.get(i).number());
        }
        return most;
    }

    @Function("num:lowest($nodes as node()*) as node()*")
    public static Sequence lowest(Sequence nodes) {
        return withNumber(nodes, min(nodes));
    }

    @Function("num:highest($nodes as node()*) as node()*")
    public static Sequence highest(Sequence nodes) {
        return withNumber(nodes, max(nodes));
    }

    private static Sequence withNumber(Sequence nodes, double number) {
        ItemList found = new ItemList();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).number() == number) {
                found.add(nodes.get(i));
            }
        }
        return found;
    }

    /** The precision counts characters, the point among them, as it does in libxslt and Xalan. */
    @Function("num:constant($name as xs:string?, $precision as xs:double) as xs:double")
    public static double constant(String name, double precision) {
        double value =
                switch (name) {
                    case "PI" -> Math.PI;
                    case "E" -> Math.E;
                    case "SQRRT2", "SQRT2" -> Math.sqrt(2);
                    case "LN2" -> Math.log(2);
                    case "LN10" -> Math.log(10);
                    case "LOG2E" -> 1 / Math.log(2);
                    case "SQRT1_2" -> Math.sqrt(0.5);
                    default -> throw new Fault("XTDE1420", "math:constant() knows no constant " + name);
                };
        String digits = Double.toString(value);
        return precision >= 1
                ? Double.parseDouble(digits.substring(0, (int) Math.min(precision, digits.length())))
                : Double.NaN;
    }

    /** It asks for the run so that no call is taken for the same as another. */
    @Function("num:random() as xs:double")
    public static double random(Run run) {
        return ThreadLocalRandom.current().nextDouble();
    }

    @Function("num:power($base as xs:double, $power as xs:double) as xs:double")
    public static double power(double base, double power) {
        return Math.pow(base, power);
    }

    @Function("num:atan2($y as xs:double, $x as xs:double) as xs:double")
    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    @Function("num:abs($value as xs:double) as xs:double")
    public static double abs(double value) {
        return Math.abs(value);
    }

    @Function("num:sqrt($value as xs:double) as xs:double")
    public static double sqrt(double value) {
        return Math.sqrt(value);
    }

    @Function("num:exp($value as xs:double) as xs:double")
    public static double exp(double value) {
        return Math.exp(value);
    }

    @Function("num:log($value as xs:double) as xs:double")
    public static double log(double value) {
        return Math.log(value);
    }

    @Function("num:sin($value as xs:double) as xs:double")
    public static double sin(double value) {
        return Math.sin(value);
    }

    @Function("num:cos($value as xs:double) as xs:double")
    public static double cos(double value) {
        return Math.cos(value);
    }

    @Function("num:tan($value as xs:double) as xs:double")
    public static double tan(double value) {
        return Math.tan(value);
    }

    @Function("num:asin($value as xs:double) as xs:double")
    public static double asin(double value) {
        return Math.asin(value);
    }

    @Function("num:acos($value as xs:double) as xs:double")
    public static double acos(double value) {
        return Math.acos(value);
    }

    @Function("num:atan($value as xs:double) as xs:double")
    public static double atan(double value) {
        return Math.atan(value);
    }
}
