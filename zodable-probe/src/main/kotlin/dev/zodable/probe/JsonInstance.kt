@file:OptIn(ExperimentalSerializationApi::class)

package dev.zodable.probe

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy
import kotlinx.serialization.modules.SerializersModuleCollector
import java.lang.reflect.Proxy
import java.util.TreeMap
import kotlin.reflect.KClass

/** The user's real `Json`. It is read by reflection, since each version of the library adds to it. */
internal class JsonInstance(name: String) {
    val json: Json = readProperty(name).let {
        it as? Json ?: throw ProbeFailure("$name is a ${it.javaClass.kotlinName}, not a Json")
    }

    val settings: Fields = json.configuration.let { configuration ->
        val fields = configuration.javaClass.declaredFields.filterNot { it.isStatic }
        fields.mapNotNull { field -> setting(field.name, field.read(configuration))?.let { field.name to it } }
    }.toMap(TreeMap())

    /** Providers are users' code, so they run later, each on its own. */
    val contextual = TreeMap<String, Pair<Class<*>, () -> KSerializer<*>>>()
    val polymorphic = TreeMap<String, MutableList<KSerializer<*>>>()

    init {
        val type = SerializersModuleCollector::class.java
        val collector = Proxy.newProxyInstance(type.classLoader, arrayOf(type)) { _, method, arguments ->
            collect(method.name, (arguments.first() as KClass<*>).java, arguments.last())
        }
        json.serializersModule.dumpTo(collector as SerializersModuleCollector)
    }

    private fun collect(method: String, type: Class<*>, registered: Any) {
        when (method) {
            "polymorphic" -> polymorphic.getOrPut(type.kotlinName, ::ArrayList) += registered as KSerializer<*>

            "contextual" -> contextual[type.kotlinName] = type to {
                @Suppress("UNCHECKED_CAST")
                registered as? KSerializer<*>
                    ?: (registered as (List<KSerializer<*>>) -> KSerializer<*>)(standIns(type.typeParameters.size))
            }
        }
    }

    private fun setting(name: String, value: Any?): Any? = when {
        name == "namingStrategy" -> when (value?.toString()) {
            null -> "NONE"
            "kotlinx.serialization.json.JsonNamingStrategy.SnakeCase" -> "SNAKE_CASE"
            "kotlinx.serialization.json.JsonNamingStrategy.KebabCase" -> "KEBAB_CASE"
            else -> "CUSTOM"
        }

        value is Enum<*> -> value.name

        else -> value.takeIf { it is Boolean || it is String }
    }
}

internal fun loadInstance(name: String): JsonInstance =
    if (hasJsonLibrary) JsonInstance(name) else throw ProbeFailure("kotlinx-serialization-json is not on the classpath")

/** A `Json` with the settings that the build states, named as in [JsonInstance.settings]. */
internal fun jsonWith(settings: Map<*, *>): Json = Json {
    for ((name, value) in settings) {
        val setterName = "set" + (name as String).replaceFirstChar { it.uppercaseChar() }
        val setter = javaClass.methods.firstOrNull { it.name == setterName }
            ?: throw ProbeFailure("this version of kotlinx.serialization has no setting named $name")
        val entries = setter.parameterTypes.single().enumConstants
        val argument = when {
            name != "namingStrategy" -> entries?.first { (it as Enum<*>).name == value } ?: value
            value == "SNAKE_CASE" -> JsonNamingStrategy.SnakeCase
            value == "KEBAB_CASE" -> JsonNamingStrategy.KebabCase
            else -> null
        }
        setter.invoke(this, argument)
    }
}
