import { snakeNames, wireNames } from "./names.ts";
import { objects, recursion } from "./objects.ts";
import { unions } from "./unions.ts";
import { enums, formats, maps, rules, scalars } from "./values.ts";

export const SHAPES = [scalars, formats, maps, enums, rules, objects, recursion, unions, snakeNames, wireNames];
