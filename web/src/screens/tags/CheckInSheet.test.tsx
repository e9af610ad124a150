import { fireEvent, screen, within } from "@testing-library/preact";
import { describe, expect, onTestFinished, test } from "vitest";
import { access } from "../../device/access";
import { workingFire } from "../../incident/testing";
import { openSheet } from "../../ui/sheets";
import { show, words } from "../testing/show";
import { CheckInSheet } from "./CheckInSheet";

const group = (name) => screen.getByRole("group", { name });

test.for([
  { home_department: "Elk Run", town: "Elk Run" },
  { home_department: undefined, town: "Mutual aid" },
])(
  "a guest's Engine 42 is from $town, and is not taken for the host's",
  async ({ home_department, town }) => {
    const { fire, command } = workingFire();
    access.value = { role: "guest", department: { id: "host", name: "Fernwick" }, home_department };
    onTestFinished(() => {
      access.value = undefined;
    });
    const { tap } = await show(fire, () => <CheckInSheet onCrew={() => undefined} />, "crew");
    await tap("Engine");
    await tap("4", group("Its number"));
    await tap("2", group("Its number"));

    const towns = within(group("From")).getAllByRole("button").map(words);
    expect([towns[0], towns.at(-1)]).toEqual([town, "Fernwick"]);
    expect(towns).not.toContain("Ours");
    await tap("2", group("Or check in by head count"));
    expect(command.crew(`${town} Engine 42`).people).toHaveLength(2);
  },
);

describe("a unit that is entered under the name of one on the board", () => {
  async function atAFire() {
    const { fire, command } = workingFire();
    const { tap, wait } = await show(fire, () => null);
    async function enter(unit, button, names = "") {
      openSheet(<CheckInSheet onCheckedIn={() => undefined} />);
      await wait();
      fireEvent.input(screen.getByLabelText("Unit"), { target: { value: unit } });
      fireEvent.input(screen.getByLabelText(/^Names/), { target: { value: names } });
      await wait();
      await tap(button);
    }
    const aboard = (crew) => command.crew(crew).people.map(({ tag }) => tag);
    return { command, tap, enter, aboard };
  }

  test("is asked about, and each further one gets a crew of its own", async () => {
    const { tap, enter, aboard } = await atAFire();
    for (const town of ["Mutual aid", "Mutual aid 2"]) {
      await enter("E42", "2");
      expect(screen.getByRole("dialog", { name: "Engine 42 is already here, with 3" })).toBeTruthy();
      await tap(/^Another Engine 42/);
      expect(aboard(`${town} Engine 42`)).toHaveLength(2);
    }
    expect(aboard("Engine 42")).toHaveLength(3);
  });

  test("doubles nobody if it is the same crew", async () => {
    const { command, tap, enter } = await atAFire();
    const before = command.board.people.length;
    await enter("Engine 42", "4");
    await tap(/^The same crew/);
    expect(command.board.people).toHaveLength(before + 1);
    expect(screen.queryByRole("dialog")).toBeNull();
  });

  test("does not give strangers the seats of a crew that was only counted", async () => {
    const { command, tap, enter, aboard } = await atAFire();
    command.checkIn("Engine 7", 2);
    await enter("Engine 7", "Check in 2 people", "Uma Rask, Ned Cole");
    await tap(/^Another Engine 7/);
    expect(aboard("Mutual aid Engine 7")).toEqual(["Rask", "Cole"]);
    expect(command.crew("Engine 7").people.map(({ nameless }) => nameless)).toEqual([true, true]);
  });

  test("takes no more taps if one of its names is known", async () => {
    const { enter, aboard } = await atAFire();
    await enter("Engine 42", "Check in 2 people", "José Reyes, Ned Cole");
    expect(aboard("Engine 42")).toContain("Cole");
  });
});
