@file:OptIn(ExperimentalSerializationApi::class)

package cases.naming_edge_cases

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNames
import kotlinx.serialization.json.JsonNamingStrategy

val json = Json { namingStrategy = JsonNamingStrategy.SnakeCase }

@Zodable @Serializable
data class Root(
    val URLMapping: Int,
    val myHTTP2APIKey: Int,
    val aB: Int,
    val _privateName: Int,
    val snake_Case: Int,
    val xAxis3D: Int,
    val ÉtéChaud: Int,
    @JsonNames("oldName") val newName: Int,
)
