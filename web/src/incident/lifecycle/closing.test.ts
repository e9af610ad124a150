import { describe, expect, test } from "vitest";
import { lift } from "../evacuation/actions";
import { undo } from "../log/undo";
import { exit, leavers } from "../tags/actions";
import { ENGINE, Fireground, MINUTE, workingFire } from "../testing";
import { APPS, asReleased } from "../testing/released";
import { close } from "./actions";
import { whyNotClose } from "./view";

function arrived() {
  const fire = new Fireground();
  fire.command.checkIn("Engine 42", ENGINE);
  return { fire, command: fire.command, phone: fire.device("crew").goOffline() };
}

describe.each(APPS)("a closing by %s", (_, app) => {
  test("that has been overtaken does not close the board when the last crew steps out", () => {
    const { fire, command, phone } = arrived();
    phone.record(app(close(phone.board)));
    fire.wait(MINUTE);
    command.enter("Engine 42");
    phone.reconnect();
    command.exit("Engine 42");
    expect(command.board.closed_ms).toBeUndefined();
    command.record(app(close(command.board)));
    expect(command.board.closed_ms).toBeDefined();
  });

  test("is overtaken by an order into the hazard zone", () => {
    const { fire, command, phone } = arrived();
    phone.record(app(close(phone.board)));
    fire.wait(MINUTE);
    command.assign("Engine 42", { place: "Basement" });
    phone.reconnect();
    expect(command.board.closed_ms).toBeUndefined();
  });

  test("is void once an Out that it rested on is taken back", () => {
    const { command } = arrived();
    command.enter("Engine 42");
    const [slip] = command.exit("Engine 42");
    command.record(app(close(command.board)));
    expect(command.board.closed_ms).toBeDefined();
    command.record(undo([slip.id]));
    expect(command.board.closed_ms).toBeUndefined();
  });

  test("from a crew's phone in a Mayday does not take effect when the Mayday ends", () => {
    const { command, tower } = workingFire();
    command.callMayday("Reyes");
    tower.record(app(close(tower.board)));
    command.endMayday("canceled");
    expect(command.board.closed_ms).toBeUndefined();
  });

  test("does not hide an evacuation from a crew that is inside with no signal", () => {
    const { command, engine } = workingFire();
    engine.goOffline();
    command.evacuate();
    command.record(app(close(command.board)));
    engine.reconnect();
    expect(engine.alarms).toMatchObject([{ kind: "evacuation" }]);
  });
});

test.each([
  ["an order", (command) => command.assign("Engine 42", { place: "Basement" })],
  ["a whole stay inside", (command) => [command.enter("Engine 42"), command.exit("Engine 42")]],
])("a closing is void if its author had not seen %s before it", (_, tap) => {
  const { fire, command, phone } = arrived();
  tap(command);
  fire.wait(MINUTE);
  phone.record(close(phone.board));
  phone.reconnect();
  expect(command.board.closed_ms).toBeUndefined();
});

test("the board says why it cannot be closed, and closes once that is dealt with", () => {
  const { command } = arrived();
  command.assign("Engine 42", { place: "Basement" });
  command.evacuate();
  expect(whyNotClose(command.board)).toContain("waiting for Lt Okafor, Reyes, Lind");
  command.record(close(command.board));
  expect(command.board.closed_ms).toBeUndefined();

  command.record(lift(command.board.evacuation));
  expect(whyNotClose(command.board)).toBeUndefined();
  command.record(close(command.board));
  expect(command.board).toMatchObject({ closed_ms: expect.any(Number), unsure: 3 });
});

describe("a log that the first release closed stays closed and quiet", () => {
  const closeAsReleased = (command, clears: string[] = []) =>
    command.record([{ type: "incident.closed", data: { clears } }]);

  test("with a driver who was never marked out, after an evacuation that was never lifted", () => {
    const { command } = arrived();
    command.assign("Engine 42", { place: "Basement" });
    command.enter("Reyes");
    const [order] = command.evacuate();
    command.record(asReleased(exit([command.person("Reyes")])));
    closeAsReleased(command, [order.id]);
    expect(command.board.closed_ms).toBeDefined();
    expect([command.alarms, command.titles]).toEqual([[], []]);
  });

  test("with an exit that was back-dated too far", () => {
    const { command } = arrived();
    command.enter("Engine 42");
    command.record(asReleased(exit(leavers(command.crew("Engine 42")))), { ago_ms: 5 * MINUTE });
    closeAsReleased(command);
    expect(command.board.closed_ms).toBeDefined();
  });

  test("where command closed it and then ended its Mayday", () => {
    const { command } = arrived();
    const [call] = command.callMayday();
    closeAsReleased(command, [call.id]);
    command.endMayday("canceled");
    expect(command.board.closed_ms).toBeDefined();
  });
});
