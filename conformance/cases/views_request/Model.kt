package cases.views_request

import dev.zodable.ZodReadOnly
import dev.zodable.ZodWriteOnly
import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
data class User(
    @ZodReadOnly val id: Long,
    val name: String,
    @ZodWriteOnly val password: String,
    val mentor: User? = null,
)

@Serializable
data class Page<T>(val items: List<T>)

@Serializable
sealed interface Event {
    @Serializable
    @SerialName("joined")
    data class Joined(val user: User) : Event
}

@Zodable
@Serializable
data class Team(val lead: User, val pages: Page<User>, val event: Event)

/** The request, written out for the judge. */
@Serializable
data class TeamRequest(val lead: NewUser, val pages: Page<NewUser>, val event: NewEvent)

@Serializable
data class NewUser(val name: String, val password: String, val mentor: NewUser? = null)

@Serializable
sealed interface NewEvent {
    @Serializable
    @SerialName("joined")
    data class Joined(val user: NewUser) : NewEvent
}
