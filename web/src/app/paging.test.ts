import { beforeEach, expect, test } from "vitest";
import { pageOf, type ReadPage } from "../dispatch/page";
import { close, describe as describeIncident } from "../incident/lifecycle/actions";
import { undo } from "../incident/log/undo";
import { offerName, standingOffers } from "../incident/pages/offers";
import { waitingUnits } from "../incident/pages/view";
import { checkInCrew } from "../incident/tags/actions";
import { HOUR, MINUTE } from "../incident/testing";
import { takeOffer } from "./paging";
import { type App, Department } from "./testing/handset";

const STATION = {
  id: "station",
  units: [
    { id: "e7", name: "Engine 7" },
    { id: "t7", name: "Tanker 7" },
  ],
};
let world: Department;
beforeEach(() => {
  world = new Department(1);
});

function page(apps: App[], parts: Partial<ReadPage> = {}): void {
  const usual = { nature: "DWELLING FIRE", address: "214 MILL ST", units: ["ENG7", "TAN7"], stamp: "21:04" };
  for (const { handset, session } of apps) {
    const read = { ...usual, channel: null, number: null, received_ms: session.now(), ...parts };
    handset.pages.value = [...handset.pages.value, pageOf(read, STATION, [])];
  }
}

const offersOn = ({ session }: App) => standingOffers(session.offers.value, session.now());
const waitingOn = (app: App) => waitingUnits(app.board).map(({ name }) => name);
const settle = () => world.pass(40_000);

function takeCommand(app: App): void {
  const [offer] = offersOn(app);
  if (!offer) throw new Error("Nothing is offered.");
  takeOffer(app.session, offer, "command");
}

async function pagedFire(parts?: Partial<ReadPage>): Promise<App> {
  const command = await world.handset().open();
  page([command], parts);
  takeCommand(command);
  return command;
}

test("a page's units are in no count until they check in", async () => {
  const command = await pagedFire();
  expect(offersOn(command).map(offerName)).toEqual(["Dwelling fire, 214 Mill St"]);
  expect([waitingOn(command), command.board.people]).toEqual([["Engine 7", "Tanker 7"], []]);

  command.tap((board) => checkInCrew(board, { id: "e7", name: "Engine 7", head_count: 3 }));

  expect([waitingOn(command), command.board.counts.outside]).toEqual([["Tanker 7"], 3]);
});

test("an incident that is opened from a page says which rules its log needs", async () => {
  const { board } = await pagedFire();
  expect(board.timeline.filter(({ type }) => type === "rules.required")).toHaveLength(1);
});

test("two tablets with no signal open one incident, and the later overwrites nothing", async () => {
  const second = await world.handset().open();
  second.handset.setSignal(false);
  const first = await pagedFire();
  first.tap(() => describeIncident({ address: "216 Mill St" }));
  await world.pass(5 * MINUTE);
  page([second]);
  takeCommand(second);

  second.handset.setSignal(true);
  await settle();

  expect(second.session.boards.value.map(({ id, name }) => [id, name])).toEqual([
    [first.board.id, "216 Mill St"],
  ]);
  expect(waitingOn(first)).toEqual(["Engine 7", "Tanker 7"]);
});

test("a later alarm adds its units, fills in what is blank, and stays out once it is undone", async () => {
  const command = await pagedFire();
  command.tap(() => describeIncident({ kind: "Row house fire" }));
  await world.pass(10 * MINUTE);

  page([command], { units: ["ENG7", "LAD3", "2ndPage"], stamp: "21:14", channel: "Tac 2" });
  await settle();
  expect(waitingOn(command)).toEqual(["Engine 7", "Tanker 7", "LAD3"]);
  expect(command.board.details).toMatchObject({ kind: "Row house fire", channel: "Tac 2" });

  command.tap(({ pages }) => undo(pages.slice(1).map(({ id }) => id)));
  await settle();
  expect(waitingOn(command)).toEqual(["Engine 7", "Tanker 7"]);
});

test("two numbers are two calls, and one number is one call at any address", async () => {
  const app = await world.handset().open();
  page([app], { number: "1" });
  page([app], { number: "2" });
  await settle();
  page([app], { number: "1", address: "9 ASH RD" });

  expect(offersOn(app).map(({ pages }) => pages.length)).toEqual([2, 1]);
});

test.each([
  { parts: { stamp: "" }, offers: 1 },
  { parts: { number: "7" }, offers: 0 },
])(
  "after a closing, only a page with that call's number offers nothing: $parts",
  async ({ parts, offers }) => {
    const command = await pagedFire(parts);
    const closed = command.board.id;
    command.tap(close);
    await settle();
    expect(offersOn(command)).toEqual([]);

    page([command], parts);

    expect(offersOn(command).map(({ incident }) => incident === closed)).toEqual(Array(offers).fill(false));
  },
);

test("a MAYDAY from a pocket opens the paged fire with its details, where command then finds it", async () => {
  const [phone, tablet] = [await world.handset().open(), await world.handset().open()];
  page([phone, tablet]);
  phone.handset.setSignal(false);

  phone.session.callMayday();
  expect([phone.board.name, waitingOn(phone)]).toEqual(["214 Mill St", ["Engine 7", "Tanker 7"]]);
  takeCommand(tablet);
  phone.handset.setSignal(true);
  await settle();

  expect(tablet.board.openMaydays.map(({ declarations }) => declarations[0]?.data.unjoined)).toEqual([true]);
});

test.each([
  { why: "two calls were paged", also: "9 ASH RD", after_ms: 0 },
  { why: "the page is old", also: undefined, after_ms: HOUR + MINUTE },
])("a MAYDAY is given no address when $why", async ({ also, after_ms }) => {
  const phone = await world.handset().open();
  page([phone], { received_ms: phone.session.now() - after_ms });
  if (also) page([phone], { address: also });

  phone.session.callMayday();

  expect(phone.board.name).toBe("Unnamed incident");
});

test("a MAYDAY is not given a closed fire's address by a page that came after the closing", async () => {
  const [command, phone] = [await pagedFire(), await world.handset().open()];
  page([phone]);
  command.tap(close);
  await settle();
  page([phone], { nature: "ALL UNITS CLEAR", stamp: "22:10" });

  phone.session.callMayday();

  expect(phone.board.name).toBe("Unnamed incident");
});

test("a MAYDAY goes to the live fire, and not to a call that was paged since", async () => {
  const [command, phone] = [await pagedFire(), await world.handset().open()];
  await settle();
  page([phone], { address: "9 ASH RD" });

  phone.session.callMayday();

  expect(phone.board.id).toBe(command.board.id);
});
