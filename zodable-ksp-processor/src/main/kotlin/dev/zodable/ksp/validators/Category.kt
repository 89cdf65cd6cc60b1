package dev.zodable.ksp.validators

/** What a standard type is to a rule. */
internal enum class Category(packageName: String, names: String) {
    TEXT("kotlin", "String CharSequence"),
    INTEGER("kotlin", "Byte Short Int Long"),
    DECIMAL("kotlin", "Float Double UByte UShort UInt ULong java.math.BigDecimal java.math.BigInteger"),
    COLLECTION(
        "kotlin.collections",
        "Collection List Set MutableCollection MutableList MutableSet ArrayList HashSet LinkedHashSet ArrayDeque " +
            "java.util.ArrayList java.util.LinkedList java.util.HashSet java.util.LinkedHashSet java.util.TreeSet " +
            "java.util.SortedSet java.util.EnumSet",
    ),
    ARRAY(
        "kotlin",
        "Array BooleanArray ByteArray CharArray DoubleArray FloatArray IntArray LongArray ShortArray " +
            "UByteArray UIntArray ULongArray UShortArray",
    ),
    MAP(
        "kotlin.collections",
        "Map MutableMap HashMap LinkedHashMap java.util.HashMap java.util.LinkedHashMap java.util.TreeMap " +
            "java.util.SortedMap java.util.EnumMap",
    ),
    TUPLE("kotlin", "Pair Triple"),
    ;

    private val types = names.split(' ').map { if ('.' in it) it else "$packageName.$it" }

    companion object {
        private val byType = entries.flatMap { category -> category.types.map { it to category } }.toMap()

        fun of(typeName: String): Category? = byType[typeName]
    }
}
