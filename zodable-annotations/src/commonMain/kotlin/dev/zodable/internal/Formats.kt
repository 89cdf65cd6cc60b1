package dev.zodable.internal

// These are the patterns of the generator's `resolve/rules/formats.ts`, so that servers and clients agree.

private const val BLANK = """\t-\r\u001c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000"""

private const val ATOM = """0-9A-Za-z!#$%&'*+/=?^_`{|}~\u0080-\uffff"""
private const val WORD = """(?:[$ATOM\-]+|"(?:[$ATOM\-.(),<>\[\]:; @]|\\[\\"])+")"""
private const val LABEL = """[$ATOM](?:[$ATOM\-]{0,61}[$ATOM])?"""
private const val IPV4 = """[0-9]{1,3}(?:\.[0-9]{1,3}){3}"""
private const val IPV6 = """[0-9A-Fa-f]{0,4}(?::[0-9A-Fa-f]{0,4}){2,7}(?:(?:\.[0-9]{1,3}){3})?"""
private const val LOCAL_PART = """(?![\s\S]{321}|[\s\S]{65,}@)$WORD(?:\.$WORD)*"""
private const val DOMAIN = """(?![\s\S]{256})$LABEL(?:\.$LABEL)*|\[(?:$IPV4|IPv6:$IPV6)\]"""

private const val SPACE = """\u0000- \u007f-\u00a0"""
private const val HOST_LETTER = """0-9A-Za-z_\u00a1-\ud7ff\-"""
private const val HOST = """(?![^:/?#]{256})[$HOST_LETTER]+(?:\.[$HOST_LETTER]+)*\.?|\[$IPV6\]"""

@InternalZodableApi
public val NOT_BLANK: TextPattern = TextPattern("""[$BLANK]*[^$BLANK][\s\S]*""")

@InternalZodableApi
public val EMAIL: TextPattern = TextPattern("(?:$LOCAL_PART@(?:$DOMAIN))?")

@InternalZodableApi
public val URL: TextPattern =
    TextPattern("""[Hh][Tt][Tt][Pp][Ss]?://(?:[^$SPACE/?#@\\]+@)?(?:$HOST)(?::[0-9]{1,5})?(?:[/?#][^$SPACE]*)?""")
