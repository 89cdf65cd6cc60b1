package library;

import com.fasterxml.jackson.annotation.JsonAlias;
import jakarta.validation.constraints.Size;
import java.util.List;

/**
 * A {@code box}.
 *
 * @param grams its weight
 */
public record Parcel(@JsonAlias("g") int grams, List<@Size(min = 1) String> tags, Carrier carrier, Sender sender) {
    public static final int LIMIT = 1;

    public Parcel(int grams) {
        this(grams, List.of(), Carrier.POST, null);
    }

    public enum Carrier { POST, COURIER }
}
