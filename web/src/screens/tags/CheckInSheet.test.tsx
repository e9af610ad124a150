import { screen, within } from "@testing-library/preact";
import { expect, onTestFinished, test } from "vitest";
import { access } from "../../device/access";
import { workingFire } from "../../incident/testing";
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
