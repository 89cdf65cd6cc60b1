import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Each line holds a pattern and texts, URL-encoded. Answers with a 1 or a 0 for each text, or with "invalid". */
public class Matches {
    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in)).lines().map(Matches::verdicts).forEach(System.out::println);
    }

    private static String verdicts(String line) {
        var parts = Arrays.stream(line.split(" ", -1)).map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8)).toList();
        try {
            var pattern = Pattern.compile(parts.get(0));
            return String.join("", parts.stream().skip(1).map(text -> pattern.matcher(text).matches() ? "1" : "0").toList());
        } catch (PatternSyntaxException invalid) {
            return "invalid";
        }
    }
}
