import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Prints src/resolve/rules/regex/unicode-classes.ts. Run it with JDK 25: java scripts/UnicodeClasses.java */
public class UnicodeClasses {
    private static final String NAMES = """
        Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf
        IsAlphabetic IsLowercase IsUppercase IsWhite_Space
        IsArabic IsCyrillic IsDevanagari IsGreek IsHan IsHangul IsHebrew IsHiragana IsKatakana IsLatin IsThai""";

    public static void main(String[] arguments) {
        System.out.println("// Written by scripts/UnicodeClasses.java. A runtime's own tables would differ by version.");
        System.out.println("\n/** The lengths, in base 36, of the runs of code points outside and inside each class. */");
        System.out.println("// biome-ignore format: generated");
        System.out.println("export const UNICODE_CLASSES: Record<string, string> = {");
        for (String name : NAMES.split("\\s+")) {
            System.out.println("  " + name + ": \"" + String.join(" ", runs(name)) + "\",");
        }
        System.out.println("};");
    }

    private static List<String> runs(String name) {
        var matcher = Pattern.compile("\\p{" + name + "}").matcher("");
        var runs = new ArrayList<String>();
        int start = 0;
        for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
            boolean wasInside = runs.size() % 2 == 1;
            if (matcher.reset(Character.toString(point)).matches() != wasInside) {
                runs.add(Integer.toString(point - start, 36));
                start = point;
            }
        }
        return runs;
    }
}
