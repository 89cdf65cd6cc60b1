package api

@dev.zodable.Zodable
data class Ping(val id: Int)
