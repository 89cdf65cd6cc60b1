import { readFileSync } from "node:fs";
import { asFactor, asPercent, inSeconds, type Row } from "../row.ts";
import { bestOf, gradle, sourceFile, type TimedTask, timeOf, write } from "../workspace.ts";

const OUR_TASKS = /Zodable|Pydantable/;
const COMPILE = /^compileKotlin$/;
const PACKAGE_TASKS = /^setup(Zodable|Pydantable)/;

/** Builds both packages with the first source file changed, and then puts the file back. */
function afterEdit(module: string, edit: (source: string) => string, ...args: string[]): TimedTask[] {
  const file = sourceFile(module, 0);
  const source = readFileSync(file, "utf8");
  write(file, edit(source));
  const tasks = gradle(`:${module}:setupZodablePackage`, `:${module}:setupPydantablePackage`, ...args);
  write(file, source);
  return tasks;
}

function shareOf(tasks: TimedTask[]): number {
  return timeOf(tasks, OUR_TASKS) / timeOf(tasks, COMPILE);
}

/** The median of three builds. */
function packagesOn(runtime: string, goal: string): Row {
  const option = `-Pzodable.runtime=${runtime.toLowerCase()}`;
  // Downloads the runtime, which is no part of an edit.
  afterEdit("types100", (source) => source.replace("val note", `val noteOn${runtime}`), option);
  const build = (): TimedTask[] =>
    afterEdit("types1000", (source) => source.replace("val note", `val note${Date.now()}`), option);
  const [, tasks = []] = [build(), build(), build()].sort((a, b) => shareOf(a) - shareOf(b));
  const [ours, compile] = [timeOf(tasks, OUR_TASKS), timeOf(tasks, COMPILE)];
  const parts = tasks.filter(({ name }) => OUR_TASKS.test(name)).map(({ seconds }) => seconds.toFixed(2));
  return {
    measure: `Our tasks but KSP after one edit, on ${runtime}, against a cold \`compileKotlin\``,
    goal,
    result: asPercent(ours, compile),
    from: `${parts.join(" + ")} s of ${inSeconds(compile)}`,
  };
}

function editWithoutShape(): Row {
  afterEdit("types100", (source) => source);
  const tasks = afterEdit("types100", (source) => source.replace("@Zodable", "fun answer() = 42\n\n@Zodable"));
  const packageTasks = tasks.filter(({ name }) => PACKAGE_TASKS.test(name));
  return {
    measure: "Package tasks that run after an edit that changes no shape or doc",
    goal: "none",
    result: `${packageTasks.filter(({ ran }) => ran).length} of ${packageTasks.length}`,
    from: "a function added above the classes of a file",
  };
}

export function measureBuild(): Row[] {
  return [packagesOn("Node", "at most 3%"), packagesOn("GraalJS", "at most 20%"), editWithoutShape()];
}

export function measureKsp(): Row[] {
  gradle(":baseline-processor:jar");
  const ksp = (module: string) => (): number => timeOf(gradle(`:${module}:kspKotlin`, "--rerun"), /^kspKotlin$/);
  const [ours = 0, baseline = 0] = bestOf(9, ksp("types1000"), ksp("baseline"));
  return [
    {
      measure: "KSP with our processor, against one that only resolves every property's type",
      goal: "at most 1.2×",
      result: asFactor(ours, baseline),
      from: `${inSeconds(ours)} and ${inSeconds(baseline)}`,
    },
  ];
}
