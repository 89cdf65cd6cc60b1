package dev.zodable.benchmark

import com.google.devtools.ksp.getDeclaredProperties
import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.processing.SymbolProcessor
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment
import com.google.devtools.ksp.processing.SymbolProcessorProvider
import com.google.devtools.ksp.symbol.KSAnnotated
import com.google.devtools.ksp.symbol.KSClassDeclaration

/** The least that any schema generator asks of KSP: it resolves the type of every property. */
class BaselineProvider : SymbolProcessorProvider {
    override fun create(environment: SymbolProcessorEnvironment): SymbolProcessor = object : SymbolProcessor {
        override fun process(resolver: Resolver): List<KSAnnotated> {
            resolver.getSymbolsWithAnnotation("dev.zodable.Zodable")
                .filterIsInstance<KSClassDeclaration>()
                .flatMap { it.getDeclaredProperties() }
                .forEach { it.type.resolve() }
            return emptyList()
        }
    }
}
