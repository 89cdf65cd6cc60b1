package cases.jackson_unsupported

import com.fasterxml.jackson.annotation.JsonAnyGetter
import com.fasterxml.jackson.annotation.JsonFormat
import com.fasterxml.jackson.annotation.JsonIdentityInfo
import com.fasterxml.jackson.annotation.ObjectIdGenerators
import dev.zodable.Zodable
import java.time.LocalDate

@Zodable
@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator::class)
class Node(@get:JsonAnyGetter val extras: Map<String, Int>, @JsonFormat(pattern = "dd.MM.yyyy") val day: LocalDate)
