/** A Python file as text. Vitest goes by the `?raw`, and esbuild by the import's `type`. */
declare module "*.py?raw" {
  const text: string;
  export default text;
}
