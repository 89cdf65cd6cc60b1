import {
  type BookingPatch,
  type BookingRequest,
  type BookingResponse,
  BookingResponseSchema,
  type ConfirmationResponse,
  ConfirmationResponseSchema,
  type Problem,
  RefusalSchema,
} from "@studio/api";
import { type Page, PageSchema, type Workshop, WorkshopSchema } from "@studio/model";

export class Refused extends Error {
  constructor(readonly problems: Problem[]) {
    super("The server refused the request.");
  }
}

export async function listWorkshops(): Promise<Page<Workshop>> {
  return PageSchema(WorkshopSchema).parse(await send("GET", "/api/workshops"));
}

export async function book(booking: BookingRequest): Promise<ConfirmationResponse> {
  return ConfirmationResponseSchema.parse(await send("POST", "/api/bookings", booking));
}

export async function changeBooking(id: string, patch: BookingPatch): Promise<BookingResponse> {
  return BookingResponseSchema.parse(await send("PATCH", `/api/bookings/${id}`, patch));
}

async function send(method: string, path: string, body?: unknown): Promise<unknown> {
  const response = await fetch(path, {
    method,
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const json: unknown = await response.json();
  if (!response.ok) throw new Refused(RefusalSchema.parse(json).problems);
  return json;
}
