package dev.zodable.ksp

import com.google.devtools.ksp.processing.CodeGenerator
import com.google.devtools.ksp.processing.Dependencies
import com.google.devtools.ksp.processing.KSPLogger
import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.processing.SymbolProcessor
import com.google.devtools.ksp.symbol.KSAnnotated
import dev.zodable.ksp.model.toJson
import dev.zodable.ksp.read.LimitExceeded
import dev.zodable.ksp.read.ModuleReader
import dev.zodable.ksp.read.Reading
import dev.zodable.ksp.validators.Validators
import dev.zodable.ksp.validators.writeValidators

/**
 * Reads the module in every round that brings new files and writes once, at the end. So it sees what other processors
 * generate, holds no symbol from one round to the next, and causes no round of its own.
 */
internal class ZodableProcessor(
    private val options: Options,
    private val output: CodeGenerator,
    private val logger: KSPLogger,
) : SymbolProcessor {
    private var reading: Reading? = null

    override fun process(resolver: Resolver): List<KSAnnotated> {
        if (resolver.getNewFiles().any()) {
            try {
                reading = ModuleReader(resolver, options).read()
            } catch (limit: LimitExceeded) {
                logger.error(limit.message, limit.node)
            }
        }
        return emptyList()
    }

    override fun finish() {
        val (declarations, warnings) = reading ?: return
        warnings.forEach { logger.warn(it) }
        // Any file may hold a subtype or match a pattern, and KSP shows only the files that an output depends on.
        output.createNewFileByPath(Dependencies.ALL_FILES, "zodable/declarations", "json").use {
            it.write(declarations.toJson().encodeToByteArray())
        }
        if (options.validators) write(writeValidators(declarations, options.namingStrategy))
    }

    private fun write(validators: Validators) {
        validators.problems.warnings.forEach { logger.warn(it) }
        validators.problems.errors.forEach { logger.error(it) }
        for (file in validators.files) {
            output.createNewFile(Dependencies.ALL_FILES, file.packageName, file.name).writer().use(file::writeTo)
        }
    }
}
