import { type BookingRequest, type BookingRequestInput, BookingRequestSchema, type Problem } from "@studio/api";

/** The booking in the form, or undefined once the form shows what is wrong with it. */
export function readBooking(form: HTMLFormElement): BookingRequest | undefined {
  const result = BookingRequestSchema.safeParse(draftOf(new FormData(form)));
  showProblems(result.error?.issues.map(({ path, message }) => ({ path: path.join("."), message })) ?? []);
  return result.data;
}

/** Zod and the server give the same paths, so problems from either land beside the same control. */
export function showProblems(problems: Problem[]): void {
  const at = (path?: string): Problem | undefined => problems.find((problem) => problem.path === path);
  for (const slot of document.querySelectorAll<HTMLElement>("[data-path]")) {
    slot.textContent = at(slot.dataset.path)?.message ?? "";
  }
  for (const input of document.querySelectorAll<HTMLInputElement>("input[name]")) {
    input.ariaInvalid = String(at(input.name) !== undefined);
  }
}

function draftOf(data: FormData): BookingRequestInput {
  const text = (name: string): string => String(data.get(name) ?? "");
  const code = text("payment.code");
  return {
    workshopId: text("workshopId"),
    customer: {
      name: text("customer.name"),
      email: text("customer.email"),
      isCompany: data.has("customer.isCompany"),
      vatNumber: text("customer.vatNumber") || undefined,
    },
    payment: code ? { kind: "voucher", code } : { kind: "door" },
    seats: Number(text("seats")),
    note: text("note") || undefined,
  };
}
