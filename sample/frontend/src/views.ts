import type { ConfirmationResponse } from "@studio/api";
import type { Level, Workshop } from "@studio/model";

/** A new entry in Kotlin's enum is a type error here until it has a label. */
const LEVELS: Record<Level, string> = { beginner: "Beginners", advanced: "Advanced" };

const euros = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" });
const dayAndTime = new Intl.DateTimeFormat("en-IE", { dateStyle: "medium", timeStyle: "short" });

export function find<E extends Element = HTMLElement>(selector: string, within: ParentNode = document): E {
  const element = within.querySelector<E>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export function showWorkshops(workshops: Workshop[]): void {
  find("#workshops").replaceChildren(...workshops.map(workshopCard));
}

export function showConfirmation({ booking, due }: ConfirmationResponse): void {
  const seats = booking.seats === 1 ? "1 seat" : `${booking.seats} seats`;
  find("#greeting").textContent = `See you soon, ${booking.customer.name}!`;
  find("#summary").textContent = `${seats} booked, with ${euros.format(due / 100)} to pay on the day.`;
  find<HTMLInputElement>("#reminder").checked = booking.reminder;
  find("#booking").hidden = true;
  find("#confirmation").hidden = false;
}

function workshopCard({ id, title, price, startsAt, level, groupSize }: Workshop): Node {
  const card = document.importNode(find<HTMLTemplateElement>("#workshop").content, true);
  find<HTMLInputElement>("input", card).value = id;
  find("strong", card).textContent = title;
  find("b", card).textContent = euros.format(price / 100);
  find("time", card).textContent = dayAndTime.format(new Date(startsAt));
  find("span", card).textContent = `${LEVELS[level]} · ${groupSize.min} to ${groupSize.max} people`;
  return card;
}
