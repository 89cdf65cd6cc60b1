package cases.unsigned

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Packet(val ttl: UByte, val port: UShort, val address: UInt, val sent: ULong)
