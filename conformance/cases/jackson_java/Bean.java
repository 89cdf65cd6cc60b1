package cases.jackson_java;

import jakarta.validation.constraints.Size;

public class Bean {
    public int count;

    @Size(max = 3)
    private String name;

    private boolean on;
    private String hidden;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isOn() {
        return on;
    }

    public void setOn(boolean on) {
        this.on = on;
    }
}
