package legacy

import dev.zodable.Zodable

@Zodable
data class Old(val name: String?)
