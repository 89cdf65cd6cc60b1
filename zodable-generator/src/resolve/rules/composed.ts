import type { Annotation, ArgumentValue } from "../../declarations/schema.ts";
import type { Resolution, Site } from "../resolution.ts";
import { annotationOf, classesOf, entryOf, nestedAnnotationsOf, numberOf, textOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import type { AnnotationClass } from "../source/source.ts";
import { builtInConstraint, isBuiltIn, withMessage } from "./built-in.ts";
import { type Constraint, Reporter } from "./constraint.ts";
import { messageOf } from "./messages.ts";

/** The constraints among some annotations, with composed ones taken apart. Reports those that cannot be carried. */
export function constraintsOf(annotations: Annotation[] | undefined, site: Site, resolution: Resolution): Constraint[] {
  if (!annotations) return [];
  const { source, diagnostics } = resolution;

  const read = (annotation: Annotation, report: Reporter, within: string[]): Constraint[] => {
    const composed = source.findAnnotationClass(annotation.name);
    if (!isBuiltIn(annotation.name) && (!composed || within.includes(annotation.name))) return [];
    const groups = classesOf(annotation, "groups");
    const isRule = isBuiltIn(annotation.name) || validation(composed, "Constraint").length > 0;
    if (
      isRule &&
      groups.length > 0 &&
      !groups.some((group) => /^(jakarta|javax)\.validation\.groups\.Default$/.test(group))
    ) {
      report.notCarried("it belongs to a validation group");
      return [];
    }
    if (!composed || isBuiltIn(annotation.name)) return [builtInConstraint(annotation, report) ?? []].flat();

    const composition = entryOf(annotationOf(composed, "org.hibernate.validator.constraints.ConstraintComposition"));
    if (composition && composition !== "AND") {
      report.notCarried(`it joins its parts with ${composition}`);
      return [];
    }
    const full = withDefaults(annotation, composed);
    const parts = partsOf(composed, full).flatMap((part) => read(part, report, [...within, annotation.name]));
    const hasValidator = classesOf(validation(composed, "Constraint")[0], "validatedBy").length > 0;
    const hasParts = composed.annotations?.some(({ name }) => isBuiltIn(name) || source.findAnnotationClass(name));
    if (hasValidator || (isRule && !hasParts)) report.notCarried("they cannot run its validator");
    if (validation(composed, "ReportAsSingleViolation").length === 0) return parts;
    return parts.map((part) => withMessage(part, messageOf(full, "")));
  };

  return singly(annotations).flatMap((annotation) =>
    read(annotation, new Reporter(diagnostics, site, `@${simpleName(annotation.name)}`), []),
  );
}

/** Takes repeated annotations out of their `List`. */
function singly(annotations: Annotation[] = []): Annotation[] {
  return annotations.flatMap((each) => (each.name.endsWith(".List") ? nestedAnnotationsOf(each) : each));
}

function validation(target: Pick<AnnotationClass, "annotations"> | undefined, name: string): Annotation[] {
  return singly(target?.annotations).filter((each) => each.name.replace(/^(jakarta|javax)\.validation\./, "") === name);
}

function withDefaults(annotation: Annotation, { members = [] }: AnnotationClass): Annotation {
  const defaults = members.flatMap(({ name, default: value }) => (value === undefined ? [] : [[name, value]]));
  return { ...annotation, arguments: { ...Object.fromEntries(defaults), ...annotation.arguments } };
}

/** The annotations of a composed one, with the arguments that `@OverridesAttribute` hands them, and without groups. */
function partsOf(composed: AnnotationClass, use: Annotation): Annotation[] {
  const parts = singly(composed.annotations);
  return parts.map((part) => {
    const position = String(parts.filter(({ name }) => name === part.name).indexOf(part));
    const values: Record<string, ArgumentValue> = { ...part.arguments, groups: [] };
    for (const member of composed.members ?? []) {
      const value = use.arguments?.[member.name];
      for (const override of validation(member, "OverridesAttribute")) {
        const isMeant = [position, "-1"].includes(numberOf(override, "constraintIndex") ?? "-1");
        if (value === undefined || !isMeant || classesOf(override, "constraint")[0] !== part.name) continue;
        values[textOf(override, "name") || member.name] = value;
      }
    }
    return { ...part, arguments: values };
  });
}
