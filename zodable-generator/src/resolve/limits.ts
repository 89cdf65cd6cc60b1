/** Far above real use. `docs/types.md` states them. */
export const MAX_DEFINITIONS = 50_000;
export const MAX_NESTING = 64;
