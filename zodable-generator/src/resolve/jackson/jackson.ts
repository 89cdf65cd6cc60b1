import type { Declaration, TypeUse } from "../../declarations/schema.ts";
import type { WireType } from "../../model/types.ts";
import type { Probing } from "../probing.ts";
import type { Body, Dialect } from "../read/dialect.ts";
import type { Reader } from "../read/reader.ts";
import type { Site } from "../resolution.ts";
import { classesOf } from "../source/annotations.ts";
import { hasModifier, isAbstract } from "../source/source.ts";
import { selfUse } from "../source/type-uses.ts";
import { accessorsOf } from "./accessors.ts";
import { classAnnotations, jackson } from "./annotations.ts";
import { type Bean, defineClass, defineWrapper } from "./classes.ts";
import { defineEnum } from "./enums.ts";
import { defineUnion, polymorphicUse, withTag } from "./polymorphism.ts";
import { Hierarchies } from "./type-info.ts";
import { jacksonTypeOf } from "./types.ts";
import { reportUnsupported } from "./unsupported.ts";

/** The rules of Jackson 2 and 3 with the Kotlin module, as Spring Boot sets them up. */
export class Jackson implements Dialect {
  readonly ignoresUnknownKeys: boolean;
  readonly allowsStructuredKeys = false;
  private readonly hierarchies: Hierarchies;

  constructor(
    private readonly reader: Reader,
    private readonly probing: Probing,
  ) {
    const { settings, source } = reader.resolution;
    this.ignoresUnknownKeys = settings.json.ignoreUnknownKeys ?? true;
    this.hierarchies = new Hierarchies(source);
  }

  typeOf(use: TypeUse, site: Site): WireType | undefined {
    return jacksonTypeOf(this.reader, use, site) ?? polymorphicUse(this.reader, this.hierarchies, use, site);
  }

  define(declaration: Declaration, site: Site): Body {
    const { reader, hierarchies } = this;
    const { source } = reader.resolution;
    const annotated = classAnnotations(declaration, source);
    const [using = ""] = classesOf(jackson(annotated, "JsonSerialize"), "using");
    const target = reader.wire.targetOf(using, selfUse(declaration));
    if (target) return { kind: "alias", type: reader.typeOf(target, site) };

    const bean: Bean = { declaration, annotated, accessors: accessorsOf(declaration, source), site };
    const hasJsonValue = bean.accessors.some(({ property }) => jackson(property, "JsonValue"));
    reportUnsupported(reader, annotated, "class", site, hasJsonValue ? ["JsonDeserialize"] : []);
    const info = hierarchies.infoOf(declaration);
    if (info?.base === declaration && !info.tagging) {
      reader.error(
        site,
        `@JsonTypeInfo on ${site.label} has Id.${info.id} and As.${info.include}, which Zodable cannot follow. ` +
          "Use a name or a class as the id, in a property or a wrapper.",
      );
    }
    const isUnion = info ? isAbstract(declaration) : hasModifier(declaration, "sealed") && !hasJsonValue;
    return isUnion
      ? defineUnion(reader, hierarchies, declaration, site)
      : withTag(reader, hierarchies, bean, this.defineLeaf(bean));
  }

  finish(): void {}

  private defineLeaf(bean: Bean): Body {
    const { declaration, accessors } = bean;
    if (declaration.kind === "enum") return defineEnum(this.reader, this.probing, bean);
    const content =
      accessors.find(({ property }) => jackson(property, "JsonValue")) ??
      (hasModifier(declaration, "value") ? accessors.find(({ property }) => property.storage === "field") : undefined);
    return content ? defineWrapper(this.reader, bean, content) : defineClass(this.reader, bean);
  }
}
