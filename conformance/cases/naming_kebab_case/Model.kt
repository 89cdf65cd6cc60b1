@file:OptIn(ExperimentalSerializationApi::class)

package cases.naming_kebab_case

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy

val json = Json { namingStrategy = JsonNamingStrategy.KebabCase }

@Zodable @Serializable
data class Theme(val fontSize: Int, val useRGB: Boolean = false, val line_height: Double? = null)
