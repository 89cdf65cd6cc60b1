package dev.zodable.support

import com.google.gson.Gson
import com.google.gson.GsonBuilder
import java.io.File

/** Gson, because a current kotlinx.serialization needs a newer Kotlin than the one inside Gradle. It omits nulls. */
internal val gson: Gson = GsonBuilder().disableHtmlEscaping().create()

internal inline fun <reified T> File.readJson(): T = gson.fromJson(readText(), T::class.java)
