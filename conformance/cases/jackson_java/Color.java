package cases.jackson_java;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Color {
    @JsonProperty("red")
    RED,
    BLUE
}
