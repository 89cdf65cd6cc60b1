/** Writes beside the destination and then renames, so that nobody sees a half-written file or package. */
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../support/diagnostics.ts";
import type { OutputFile } from "../targets/target.ts";
import { explained } from "./text-input.ts";

const MARKER = { path: ".zodable", text: "Zodable wrote this folder, and replaces all of it but node_modules.\n" };
const KEPT = "node_modules";

/** Without `files`, the folder is no longer wanted. */
export interface Folder {
  path: string;
  files: OutputFile[] | undefined;
}

/** Replaces all the folders or none. One that we did not write is refused if it is wanted, and left alone if not. */
export function replaceFolders(folders: Folder[]): void {
  const foreign = folders.filter(({ path }) => !isFree(path) && !isOurs(path));
  const blocked = foreign.filter(({ files }) => files).map(({ path }) => path);
  if (blocked.length > 0) {
    throw new InputError(
      `This command did not write ${blocked.join(" or ")}, and will not replace it. Move it away, or choose another --out.`,
    );
  }
  const wanted = folders.filter((folder) => !foreign.includes(folder) && (folder.files || isOurs(folder.path)));
  const workshops: string[] = [];
  const moves: [from: string, to: string][] = [];
  const done: typeof moves = [];
  try {
    for (const { path, files } of wanted) {
      const destination = followed(path);
      workshops.push(workshopBeside(destination));
      // An unwanted folder behind a link is emptied, so that the link does not dangle.
      const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
      moves.push(...prepare(destination, files ?? (isLink ? [] : undefined), workshops.at(-1) as string));
    }
    for (const move of moves) {
      fs.renameSync(...move);
      done.push(move);
    }
  } catch (error) {
    // If this fails too, the workshops stay, because they hold the old folders.
    for (const [from, to] of done.reverse()) fs.renameSync(to, from);
    removeAll(workshops);
    throw explained(error, `write to ${dirname(wanted[0]?.path ?? "")}`);
  }
  removeAll(workshops);
}

/** Writes the new folder in the workshop, and returns the renames that put it in place. */
function prepare(destination: string, files: OutputFile[] | undefined, workshop: string): [string, string][] {
  const [fresh, stale] = [join(workshop, "new"), join(workshop, "old")];
  const present = fs.existsSync(destination) ? fs.readdirSync(destination) : undefined;
  const keeps = present?.includes(KEPT);
  for (const { path, text } of [MARKER, ...(files ?? [])]) {
    fs.mkdirSync(dirname(join(fresh, path)), { recursive: true });
    fs.writeFileSync(join(fresh, path), text);
  }
  const moves: ([string, string] | false | undefined)[] = [
    present && [destination, stale],
    (!!files || keeps) && [fresh, destination],
    keeps && [join(stale, KEPT), join(destination, KEPT)],
  ];
  return moves.filter((move) => !!move);
}

export function replaceFile(path: string, text: string): void {
  const workshops: string[] = [];
  try {
    const destination = followed(path);
    if (fs.statSync(destination, { throwIfNoEntry: false })?.isFile() === false)
      throw new InputError(`Cannot write ${path}: it is not a plain file.`);
    workshops.push(workshopBeside(destination));
    const fresh = join(workshops[0] as string, "new");
    fs.writeFileSync(fresh, text);
    fs.renameSync(fresh, destination);
  } catch (error) {
    throw explained(error, `write ${path}`);
  } finally {
    removeAll(workshops);
  }
}

function isOurs(path: string): boolean {
  return fs.existsSync(join(path, MARKER.path));
}

function isFree(path: string): boolean {
  if (!fs.existsSync(path)) return true;
  return fs.statSync(path).isDirectory() && fs.readdirSync(path).every((name) => name === KEPT);
}

/** What a symbolic link points to is replaced, not the link. */
function followed(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : path;
}

function workshopBeside(path: string): string {
  fs.mkdirSync(dirname(path), { recursive: true });
  return fs.mkdtempSync(join(dirname(path), `.${basename(path)}-`));
}

function removeAll(paths: string[]): void {
  for (const path of paths) fs.rmSync(path, { recursive: true, force: true });
}
