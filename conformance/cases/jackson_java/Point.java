package cases.jackson_java;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;

public record Point(
        @PositiveOrZero int x,
        boolean isOn,
        @JsonProperty(value = "the_label", required = true) String label,
        List<String> tags,
        Color color) {
    public int getDoubled() {
        return 2 * x;
    }
}
