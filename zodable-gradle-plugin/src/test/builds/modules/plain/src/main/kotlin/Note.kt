package plain

import kotlinx.serialization.Serializable

@Serializable
data class Note(val text: String)
