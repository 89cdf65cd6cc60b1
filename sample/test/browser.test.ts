import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { type Stop, startStack } from "./stack.ts";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

const stops: Stop[] = [];

afterAll(async () => {
  for (const stop of stops.reverse()) await stop();
});

test("the form shows Kotlin's messages, and a booking returns unchanged from Ktor and FastAPI", async ({ skip }) => {
  if (!executablePath) return skip("There is no chromium on the PATH.");
  const url = await startStack(stops);
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  stops.push(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 920, height: 540 } });
  const methods: string[] = [];
  page.on("request", (request) => methods.push(request.method()));
  const answerTo = (method: string) => page.waitForResponse((response) => response.request().method() === method);
  await page.goto(url);

  await page.getByText("Your first bowl").click();
  await page.getByLabel("Name").fill("Zoë O'Neill");
  await page.getByLabel("Email").fill("zoe.example.com");
  await page.getByLabel("Seats").fill("6");
  await page.getByLabel("Gift voucher").fill("CLAY-2030");
  await page.getByLabel("I book for a company").check();
  await page.getByRole("button", { name: "Book" }).click();

  expect(await page.locator("[data-path]:visible").allTextContents()).toEqual([
    "That does not look like an email address.",
    "We have 4 wheels per booking.",
    "A company needs a VAT number.",
  ]);
  expect(methods).not.toContain("POST");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  const note = 'Left-handed, and a "quick" learner 🏺';
  await page.getByLabel("Email").fill("zoe@example.com");
  await page.getByLabel("Seats").fill("3");
  await page.getByLabel("VAT number").fill("IE1234567T");
  await page.getByLabel("Note for the teacher").fill(note);
  const [posted] = await Promise.all([answerTo("POST"), page.getByRole("button", { name: "Book" }).click()]);

  const typed = {
    workshopId: "first-bowl",
    customer: { name: "Zoë O'Neill", email: "zoe@example.com", isCompany: true, vatNumber: "IE1234567T" },
    payment: { kind: "voucher", code: "CLAY-2030" },
    seats: 3,
    note,
  };
  const confirmation = await posted.json();
  // Zod fills in the default of `reminder`, and Kotlin leaves it out again. Only FastAPI knows what is due.
  expect(posted.request().postDataJSON()).toEqual({ ...typed, reminder: true });
  expect(confirmation).toEqual({
    booking: { ...typed, id: expect.any(String), bookedAt: expect.any(String) },
    due: 9000,
  });
  expect(await page.getByRole("heading", { level: 2 }).textContent()).toBe("See you soon, Zoë O'Neill!");
  expect(await page.locator("#summary").textContent()).toBe("3 seats booked, with €90.00 to pay on the day.");

  // This answer is Ktor's own copy, so it also shows that the id and the time came back from FastAPI as they went.
  const [patched] = await Promise.all([answerTo("PATCH"), page.getByLabel("Remind me").click()]);
  expect(await patched.json()).toEqual({ ...confirmation.booking, reminder: false });
}, 180_000);
