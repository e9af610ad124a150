import { fireEvent, screen } from "@testing-library/preact";
import type { FunctionComponent } from "preact";
import { expect, onTestFinished, test, vi } from "vitest";
import { Fireground } from "../../incident/testing";
import { department } from "../../station/department";
import { show } from "../testing/show";
import { HospitalsSheet } from "./HospitalsSheet";
import { PeopleSheet } from "./PeopleSheet";

const moss = (id: string, badge: string) => ({ id, first_name: "Jo", last_name: "Moss", rank: id, badge });

/** Opens a form of the page, types into it and saves. Returns whether the server was asked. */
async function saves(Page: FunctionComponent, opener: string | RegExp, typed: Record<string, string>) {
  const fire = new Fireground();
  const people = [moss("Captain", "12"), moss("Driver", ""), moss("Probie", "")];
  const profile = { id: "ours", people, units: [], hospitals: [{ name: "Ashby General" }] };
  department.value = { ...profile, guideline: fire.command.board.guideline };
  onTestFinished(() => {
    department.value = undefined;
  });
  const { session, tap, wait } = await show(fire, () => <Page />);
  const ask = vi.spyOn(session, "ask").mockReturnValue(new Promise(() => {}));
  await tap(opener);
  for (const [label, value] of Object.entries(typed))
    fireEvent.input(screen.getByLabelText(label), { target: { value } });
  await wait();
  await tap("Save");
  return ask.mock.calls.length > 0;
}

test.each(["", "12"])("a member is not added a second time, with the badge '%s'", async (Badge) => {
  const typed = { "First name": "jo", "Last name": "Moss ", Badge };

  expect(await saves(PeopleSheet, "Add a person", typed)).toBe(false);
  screen.getByText(/Jo Moss is on the roster already/);
});

test("a namesake with a badge of their own is added", async () => {
  const typed = { "First name": "Jo", "Last name": "Moss", Badge: "13" };

  expect(await saves(PeopleSheet, "Add a person", typed)).toBe(true);
});

test("namesakes who are on the roster already can still be changed", async () => {
  expect(await saves(PeopleSheet, /Driver/, { Rank: "Lieutenant" })).toBe(true);
});

test("a hospital is not added a second time in other capitals", async () => {
  expect(await saves(HospitalsSheet, "Add a hospital", { Name: "ashby general" })).toBe(false);
  screen.getByText(/That hospital is listed/);
});
