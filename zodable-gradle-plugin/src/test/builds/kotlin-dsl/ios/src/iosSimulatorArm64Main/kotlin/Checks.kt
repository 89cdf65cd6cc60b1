package ios

fun Screen.isValid() = validate().isEmpty()
