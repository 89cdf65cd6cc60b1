package shop.extras

data class Coupon(val code: String)

data class Secret(val key: String)
