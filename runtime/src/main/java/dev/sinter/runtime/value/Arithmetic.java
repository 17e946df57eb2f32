package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The arithmetic operators (XPath 3.1, 3.5; Functions and Operators 3.1, 4.2). */
public final class Arithmetic {
    /** The digits that a quotient of decimals keeps after the point, or in all if most of those would be zeros. */
    private static final int QUOTIENT_DIGITS = 18;

    private static final int BRIEF_DIGITS = 6;

    private Arithmetic() {}

    public static Atomic apply(Operator operator, Atomic left, Atomic right) {
        Atomic x = typed(left);
        Atomic y = typed(right);
        return x instanceof Numeric a && y instanceof Numeric b
                ? onNumbers(operator, a, b)
                : TimeArithmetic.apply(operator, x, y);
    }

    private static Atomic onNumbers(Operator operator, Numeric a, Numeric b) {
        if (a instanceof DoubleValue || b instanceof DoubleValue) {
            return operator == Operator.IDIV
                    ? wholeQuotient(a.number() / b.number(), b.number())
                    : DoubleValue.of(onDoubles(operator, a.number(), b.number()));
        }
        if (a instanceof IntegerValue x && b instanceof IntegerValue y && operator != Operator.DIV) {
            return x.fitsLong() && y.fitsLong()
                    ? onLongs(operator, x.longValue(), y.longValue())
                    : onBigIntegers(operator, x.bigValue(), y.bigValue());
        }
        if (a instanceof FloatValue || b instanceof FloatValue) {
            // A double has over twice the digits of a float, so rounding its result again is harmless.
            float result = (float) onDoubles(operator, a.floatValue(), b.floatValue());
            return operator == Operator.IDIV ? wholeQuotient(result, b.floatValue()) : FloatValue.of(result);
        }
        return onDecimals(operator, a, b);
    }

    public static Atomic negate(Atomic value) {
        Numeric number = operand("-", value);
        if (number instanceof DoubleValue) {
            return DoubleValue.of(-number.number());
        }
        return number instanceof FloatValue
                ? FloatValue.of(-number.floatValue())
                : apply(Operator.MINUS, IntegerValue.of(0), number);
    }

    public static Atomic plus(Atomic value) {
        Numeric number = operand("+", value);
        return number instanceof IntegerValue integer ? integer.as(AtomicType.INTEGER) : number;
    }

    /** An operand, not yet atomized, in XPath 1.0 compatibility mode. */
    public static Atomic compatibleOperand(Sequence operand) {
        if (operand.size() == 0) {
            return DoubleValue.of(Double.NaN);
        }
        Item first = operand.get(0);
        if (first.isNode()) {
            return DoubleValue.of(first.number());
        }
        Atomic value = first.atomize();
        boolean converts = value instanceof Numeric
                ? !(value instanceof DoubleValue)
                : value instanceof BooleanValue || (value instanceof StringValue && value.type() != AtomicType.ANY_URI);
        return converts ? DoubleValue.of(value.number()) : value;
    }

    public static long mod(long left, long right) {
        if (right == 0) {
            throw divisionByZero();
        }
        return left % right;
    }

    public static long idiv(long left, long right) {
        if (right == 0) {
            throw divisionByZero();
        }
        if (right == -1 && left == Long.MIN_VALUE) {
            throw new Fault("FOAR0002", "the quotient is too large");
        }
        return left / right;
    }

    /** The JVM's remainder of doubles is a slow call, and the operands are nearly always whole. */
    public static double mod(double left, double right) {
        int a = (int) left;
        int b = (int) right;
        if (a == left && b == right && a > 0 && b != 0) {
            return a % b;
        }
        return modOfLarge(left, right);
    }

    private static double modOfLarge(double left, double right) {
        if (Math.abs(left) < 0x1p62 && Math.abs(right) < 0x1p62) {
            long a = (long) left;
            long b = (long) right;
            if ((double) a == left && (double) b == right && b != 0) {
                return Math.copySign((double) (a % b), left);
            }
        }
        return left % right;
    }

    private static Atomic typed(Atomic value) {
        return value instanceof StringValue && value.type() == AtomicType.UNTYPED_ATOMIC
                ? DoubleValue.of(Casts.toDouble(value.string()))
                : value;
    }

    private static Numeric operand(String symbol, Atomic value) {
        if (typed(value) instanceof Numeric number) {
            return number;
        }
        throw new Fault("XPTY0004", "the operator " + symbol + " needs a number, but has an " + value.type());
    }

    private static double onDoubles(Operator operator, double a, double b) {
        if (operator == Operator.PLUS) {
            return a + b;
        }
        if (operator == Operator.MINUS) {
            return a - b;
        }
        return operator == Operator.TIMES ? a * b : operator == Operator.MOD ? mod(a, b) : a / b;
    }

    private static Atomic wholeQuotient(double quotient, double divisor) {
        if (divisor == 0) {
            throw divisionByZero();
        }
        if (!Double.isFinite(quotient)) {
            throw new Fault("FOAR0002", "the result of idiv is " + DoublePrinter.print(quotient));
        }
        return Casts.truncate(DoubleValue.of(quotient));
    }

    private static Atomic onLongs(Operator operator, long a, long b) {
        long result;
        boolean fits;
        if (operator == Operator.PLUS) {
            result = a + b;
            fits = ((a ^ result) & (b ^ result)) >= 0;
        } else if (operator == Operator.MINUS) {
            result = a - b;
            fits = ((a ^ b) & (a ^ result)) >= 0;
        } else if (operator == Operator.TIMES) {
            result = a * b;
            fits = Math.multiplyHigh(a, b) == result >> 63;
        } else {
            fits = a != Long.MIN_VALUE;
            result = !fits ? 0 : operator == Operator.MOD ? mod(a, b) : idiv(a, b);
        }
        return fits ? IntegerValue.of(result) : onBigIntegers(operator, BigInteger.valueOf(a), BigInteger.valueOf(b));
    }

    private static Atomic onBigIntegers(Operator operator, BigInteger a, BigInteger b) {
        checkDivisor(operator, b.signum());
        return IntegerValue.of(
                switch (operator) {
                    case PLUS -> a.add(b);
                    case MINUS -> a.subtract(b);
                    case TIMES -> a.multiply(b);
                    case DIV, IDIV -> a.divide(b);
                    case MOD -> a.remainder(b);
                });
    }

    private static Atomic onDecimals(Operator operator, Numeric left, Numeric right) {
        BigDecimal a = left.decimal();
        BigDecimal b = right.decimal();
        checkDivisor(operator, b.signum());
        return switch (operator) {
            case PLUS -> DecimalValue.of(a.add(b));
            case MINUS -> DecimalValue.of(a.subtract(b));
            case TIMES -> DecimalValue.of(a.multiply(b));
            case DIV -> DecimalValue.of(quotient(left, right));
            case IDIV -> IntegerValue.of(a.divide(b, 0, RoundingMode.DOWN).toBigInteger());
            case MOD -> DecimalValue.of(a.remainder(b));
        };
    }

    private static BigDecimal quotient(Numeric left, Numeric right) {
        BigDecimal a = left.decimal();
        BigDecimal b = right.decimal();
        // Most quotients, such as those by 100, end soon. Found so, they stay within a long.
        BigDecimal brief = a.divide(b, BRIEF_DIGITS, RoundingMode.DOWN);
        if (brief.multiply(b).compareTo(a) == 0) {
            return brief.stripTrailingZeros();
        }
        int scaleGap = scale(left) - scale(right);
        int leadingZeros = (b.precision() - b.scale()) - (a.precision() - a.scale());
        int extra = leadingZeros > QUOTIENT_DIGITS / 2 ? leadingZeros : 0;
        int scale = QUOTIENT_DIGITS + Math.max(extra, scaleGap);
        return a.divide(b, scale, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }

    private static int scale(Numeric number) {
        return number instanceof IntegerValue
                ? 0
                : number.decimal().stripTrailingZeros().scale();
    }

    private static void checkDivisor(Operator operator, int sign) {
        if (sign == 0 && (operator == Operator.DIV || operator == Operator.IDIV || operator == Operator.MOD)) {
            throw divisionByZero();
        }
    }

    private static Fault divisionByZero() {
        return new Fault("FOAR0001", "division by zero");
    }
}
