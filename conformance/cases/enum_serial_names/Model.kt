package cases.enum_serial_names

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
enum class Speed(val days: Int) {
    @SerialName("next_day")
    FAST(1),
    NORMAL(3),

    @SerialName("by_sea")
    SLOW(30),
    ;

    companion object {
        val usual = NORMAL
    }
}

@Zodable @Serializable
data class Parcel(val speed: Speed, val fallback: Speed?)
