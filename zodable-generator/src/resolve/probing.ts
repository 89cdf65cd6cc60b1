import type { Described, ProbeRequest, ProbeResult, Structure } from "../probe/schema.ts";
import { compareText } from "../support/order.ts";

/** Hands out what the probe has answered, and notes what it must still be asked. */
export class Probing {
  private readonly serializers = new Set<string>();
  private readonly classes = new Set<string>();
  private instanceName: string | undefined;
  private isIncomplete = false;

  constructor(
    private readonly result: ProbeResult | undefined,
    readonly isAvailable: boolean,
  ) {}

  serializer(name: string): Described | undefined {
    this.serializers.add(name);
    return this.noting(this.result?.serializers[name]);
  }

  class(name: string): Described | undefined {
    this.classes.add(name);
    return this.noting(this.result?.classes[name]);
  }

  instance(name: string): ProbeResult["instance"] {
    this.instanceName = name;
    return this.noting(this.result?.instance);
  }

  structure(key: string | undefined): Structure | undefined {
    return key === undefined ? undefined : this.result?.structures[key];
  }

  /** Everything asked so far, if the probe can answer something that is still open. */
  request(): ProbeRequest | undefined {
    if (!this.isIncomplete || !this.isAvailable) return undefined;
    const sorted = (asked: Set<string>, answered: object = {}): string[] =>
      [...new Set([...asked, ...Object.keys(answered)])].sort(compareText);
    return {
      serializers: sorted(this.serializers, this.result?.serializers),
      classes: sorted(this.classes, this.result?.classes),
      instance: this.instanceName,
    };
  }

  private noting<T>(answer: T | undefined): T | undefined {
    this.isIncomplete ||= answer === undefined;
    return answer;
  }
}
