package library;

import com.fasterxml.jackson.annotation.JsonSetter;

public class Sender {
    public static int count;
    public final long id = 0;
    private String name;

    public String getName() {
        return name;
    }

    @JsonSetter("n")
    public void setName(String name) {
        this.name = name;
    }
}
