package linux

fun Screen.isValid() = validate().isEmpty()
