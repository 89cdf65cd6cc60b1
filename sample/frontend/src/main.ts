import { book, changeBooking, listWorkshops, Refused } from "./api.ts";
import { readBooking, showProblems } from "./form.ts";
import { find, showConfirmation, showWorkshops } from "./views.ts";

const form = find<HTMLFormElement>("#booking");
const reminder = find<HTMLInputElement>("#reminder");

form.onsubmit = (event) => {
  event.preventDefault();
  // After the first attempt, messages follow the typing.
  form.oninput = () => readBooking(form);
  submit().catch(showFailure);
};

listWorkshops().then((page) => showWorkshops(page.items), showFailure);

async function submit(): Promise<void> {
  const request = readBooking(form);
  if (!request) return;
  const confirmation = await book(request);
  showConfirmation(confirmation);
  reminder.onchange = () => changeBooking(confirmation.booking.id, { reminder: reminder.checked }).catch(showFailure);
}

function showFailure(error: unknown): void {
  console.error(error);
  showProblems(error instanceof Refused ? error.problems : [{ path: "", message: "The server does not answer." }]);
}
