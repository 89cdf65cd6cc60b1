package cases.views_generic_sealed

import dev.zodable.ZodView
import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
@ZodView("NewResult", omit = ["id", "meta.by"])
sealed interface Result<T> {
    @Serializable
    @SerialName("ok")
    data class Ok<T>(val id: Int, val value: T, val meta: Meta<T>) : Result<T>

    @Serializable
    @SerialName("failed")
    data class Failed<T>(val id: Int, val reason: String) : Result<T>
}

@Serializable
data class Meta<T>(val by: String, val earlier: T? = null)

@Zodable
@Serializable
@ZodView("Draft", omit = ["result.id", "result.meta"])
data class Job(val result: Result<String>)

/** The view, written out for the judge. */
@Serializable
data class Draft(val result: DraftResult)

@Serializable
sealed interface DraftResult {
    @Serializable
    @SerialName("ok")
    data class Ok(val value: String) : DraftResult

    @Serializable
    @SerialName("failed")
    data class Failed(val reason: String) : DraftResult
}
