package dev.zodable.ksp

import com.google.devtools.ksp.processing.SymbolProcessor
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment
import com.google.devtools.ksp.processing.SymbolProcessorProvider

/** KSP's way in. The processor writes the resource `zodable/declarations.json`. */
public class ZodableProcessorProvider : SymbolProcessorProvider {
    override fun create(environment: SymbolProcessorEnvironment): SymbolProcessor =
        ZodableProcessor(Options(environment), environment.codeGenerator, environment.logger)
}
